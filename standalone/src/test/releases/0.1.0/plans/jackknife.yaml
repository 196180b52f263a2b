# Some of these keys mean nothing here, but were accepted.
version: 1
data: {file: ../data/trial.csv, subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: CHG}
model: {covariates: [BASE], covarianceByArm: true, prior: {}}
inference: {method: conditional-mean, resampling: jackknife, seed: 9}
scenarios:
  - {strategy: MAR}
  - {strategy: J2R}
tippingPoints: [{scenario: MAR, visit: Week 8, grid: 3}]
