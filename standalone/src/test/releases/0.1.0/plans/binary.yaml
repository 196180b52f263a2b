# Some of these keys mean nothing here, but were accepted.
version: 1
data: {file: ../data/trial.csv, subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: RESP}
model: {family: binary, covariance: us, covarianceByArm: false, transform: none,
        prior: {df: 5, precision: {standardised: 0.5}, determinantPower: 1}}
inference: {imputations: 10, burnIn: 20, thin: 2, iterations: 60, sampler: joint}
scenarios:
  - {strategy: MAR}
  - {strategy: J2R}
analysis: {covariates: [], lsMeans: counterfactual}
tippingPoints: [{scenario: MAR, visit: Week 8, grid: 3}]
