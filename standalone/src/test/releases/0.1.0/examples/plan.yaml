# A simulated trial of 200 subjects. The outcome is the change in a symptom score, so lower is better.
# Every key is described in docs/plan.md.
version: 1

data:
  file: trial.csv      # beside this plan; one row for each subject and attended visit
  subject: USUBJID
  visit: AVISIT        # put in order by AVISITN
  arm: TRTP
  reference: Placebo
  outcome: CHG

model:
  covariates: [BASE, SEX]   # each with its own effect at every visit

inference:
  imputations: 1000
  seed: 1              # the same plan, data and version give the same bytes

# What is assumed about subjects after they drop out. All scenarios share one fit.
scenarios:
  # They would have gone on like similar subjects of their own arm who stayed.
  - name: Missing at random
    strategy: MAR

  # They lose all benefit of the treatment at once.
  - name: Jump to reference
    strategy: J2R

  # They keep the benefit so far, and from then on change as the placebo arm does.
  - name: Copy increments
    strategy: CIR

  # Dropouts from the active arm score 3 points worse than missing at random predicts.
  - name: Delta of 3
    strategy: MAR
    delta: {amount: 3}

# How much worse would the active arm's dropouts have to be for the effect to stop being significant?
tippingPoints:
  - {scenario: Missing at random, visit: Week 12}
