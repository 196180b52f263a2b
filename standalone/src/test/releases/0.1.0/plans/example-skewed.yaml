# examples/skewed/plan.yaml, with less work.
version: 1
data: {file: ../examples/skewed/trial.csv, subject: USUBJID, visit: AVISIT, arm: TRTP, reference: Placebo, outcome: AVAL}
model: {family: skew-t}
scenarios: [{name: Missing at random, strategy: MAR}, {name: Copy reference, strategy: CR}]
inference: {imputations: 10, burnIn: 20, thin: 2, iterations: 60}
