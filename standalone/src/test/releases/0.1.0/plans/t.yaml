version: 1
data: {file: ../data/trial.csv, subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: CHG}
model: {family: t, covariance: us, covarianceByArm: false, transform: none,
        prior: {scale: {halfT: 10}}}
inference: {imputations: 10, burnIn: 20, thin: 2, iterations: 60, sampler: fda}
scenarios:
  - {strategy: MAR}
  - {strategy: J2R}
analysis: {model: proportion, response: {atMost: -3}}
