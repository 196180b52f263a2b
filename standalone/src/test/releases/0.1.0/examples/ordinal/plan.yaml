# A simulated trial of 160 subjects, whose pain is graded at three visits. Every key is described in docs/plan.md.
version: 1

data: {file: trial.csv, subject: USUBJID, visit: AVISIT, arm: TRTP, reference: Placebo, outcome: PAIN}

model:
  family: ordinal
  categories: [None, Mild, Moderate, Severe]

inference: {imputations: 200}

scenarios:
  - {name: Missing at random, strategy: MAR}
  - {name: Jump to reference, strategy: J2R}

analysis:
  response: {levels: [None, Mild]}   # leave it out for proportional odds
