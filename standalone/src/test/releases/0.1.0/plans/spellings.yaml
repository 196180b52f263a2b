# Any letter case, a list of one as its item, null for the default, and an alias.
version: 1
data: {file: ../data/trial.csv, subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: CHG,
       where: {SITE: [1.0, "2", 3, null]}}
model: {family: Normal, covariates: BASE, covariance: [US], covarianceByArm: False, prior: null}
inference: {method: Bayes, imputations: 1e1, seed: 9007199254740993, df: Barnard-Rubin, thin: ~}
scenarios:
  - {name: 1, strategy: j2r, delta: &worse {amount: .5}}
  - {name: No, strategy: Mar, delta: *worse}
