version: 1
data: {file: ../data/trial.csv, subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: CHG}
model: {covariance: ar1}
inference: {method: conditional-mean, resampling: bootstrap, imputations: 10}
scenarios:
  - {strategy: MAR}
  - {strategy: J2R}
