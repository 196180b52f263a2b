# Some of these keys mean nothing here, but were accepted.
version: 1
data: {file: ../examples/crossover/trial.csv, subject: USUBJID, period: APERIOD, arm: TRTP, reference: Placebo,
       outcome: AVAL, where: {PARAM: Morning}}
model: {family: crossover, covariates: [], commonCovariates: [], prior: {},
        covariance: us, covarianceByArm: false, transform: none}
inference: {method: likelihood, seed: 9}
scenarios:
  - {name: One, gaps: strategy}
  - {name: Two, strategy: MAR}
analysis: {model: ancova, covariates: [], lsMeans: counterfactual, comparators: []}
