version: 1
data: {file: ../data/trial.csv, subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: CHG}
model: {family: skew-normal, commonCovariates: [BASE], prior: {df: 5, scale: 2, precision: 0.1, mean: 0}}
inference: {imputations: 10, burnIn: 20, thin: 2, iterations: 60}
scenarios:
  - {strategy: MAR}
  - {strategy: J2R}
