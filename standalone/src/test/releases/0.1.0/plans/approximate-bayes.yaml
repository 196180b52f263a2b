version: 1
data: {file: ../data/trial.csv, subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: CHG}
model: {covariates: [BASE], covariance: [toeph, toep, adh, ad, csh, cs, ar1h, ar1], prior: {}}
inference: {method: approximate-bayes, imputations: 10}
scenarios:
  - {strategy: MAR}
  - {strategy: J2R}
analysis: {comparators: []}
tippingPoints: [{scenario: MAR, visit: Week 8, grid: 3}]
