# examples/plan.yaml, with less work.
version: 1
data: {file: ../examples/trial.csv, subject: USUBJID, visit: AVISIT, arm: TRTP, reference: Placebo, outcome: CHG}
model: {covariates: [BASE, SEX]}
inference: {imputations: 10}
scenarios: [{name: Missing at random, strategy: MAR}, {name: Jump to reference, strategy: J2R}, {name: Copy increments, strategy: CIR},
  {name: Delta of 3, strategy: MAR, delta: {amount: 3}}]
tippingPoints: [{scenario: Missing at random, visit: Week 12}]
