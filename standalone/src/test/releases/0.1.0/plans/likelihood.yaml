# Some of these keys mean nothing here, but were accepted.
version: 1
data: {file: ../data/trial.csv, subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: CHG,
       events: {file: ../data/events.csv, subject: ID, visit: VISIT, strategy: STRATEGY, reason: REASON}}
model: {covariates: [BASE, SEX], covariance: [us, us], prior: {}}
inference: {method: likelihood, df: kenward-roger, seed: 9}
scenarios:
  - {name: One, gaps: strategy}
  - {name: Two, strategy: MAR, gaps: mar}
analysis: {model: ancova, covariates: [SEX, BASE], lsMeans: proportional, comparators: []}
