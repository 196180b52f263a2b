version: 1
data: {file: ../data/trial.csv, subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: CHG}
model: {covariates: [BASE], covariance: cs}
inference: {method: bootstrap-ml, imputations: 200}
scenarios:
  - {strategy: MAR}
  - {strategy: J2R}
