# The simulated trial of ../trial.csv, with a table of intercurrent events. docs/tutorial.md walks through it.
#
# The reasons in events.csv are invented. A dropout whose last score was no better than at baseline left for lack of
# efficacy; of the others, odd-numbered subjects had an adverse event and even-numbered ones moved away. A completer who
# was at least 5 points worse at Week 8 took rescue medication before Week 12.
version: 1

data:
  file: ../trial.csv
  subject: USUBJID
  visit: AVISIT
  arm: TRTP
  reference: Placebo
  outcome: CHG
  # The column STRATEGY is for a scenario with `strategy: per-subject`.
  events: {file: events.csv, reason: REASON, strategy: STRATEGY}

model:
  covariates: [BASE]

scenarios:
  - name: By reason
    strategy:
      Adverse event: J2R
      Lack of efficacy: CIR
      Moved away: MAR
      Rescue medication: J2R
