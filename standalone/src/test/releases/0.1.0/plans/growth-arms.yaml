# Some of these keys mean nothing here, but were accepted.
version: 1
data: {file: ../data/trial.csv, subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: CHG}
model: {family: latent-growth, loadings: free, dropout: ignorable, times: [0, 1, 3], prior: {growth: paper},
        commonCovariates: [], covariance: us, covarianceByArm: false, transform: none}
inference: {imputations: 10, burnIn: 20, thin: 2, iterations: 60, sampler: mda}
scenarios:
  - {strategy: MAR, gaps: strategy}
  - {name: Worse, delta: {amount: 1}}
analysis: {lsMeans: equal, comparators: []}
tippingPoints: [{scenario: MAR, visit: Week 8, grid: 3}]
