# A simulated crossover trial: 24 subjects, 3 treatments in 3 periods, and blood pressure twice in each.
# Every key is described in docs/plan.md.
version: 1

data:
  file: trial.csv      # empty values and absent rows are both missing
  subject: USUBJID
  period: APERIOD
  measure: PARAM       # leave it out if there is one response
  arm: TRTP            # the treatment given in that period
  reference: Placebo
  outcome: AVAL

model:
  family: crossover

analysis:
  comparators: [complete-case, predictive-mean-matching]
