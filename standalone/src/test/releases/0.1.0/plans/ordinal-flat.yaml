# Some of these keys mean nothing here, but were accepted.
version: 1
data: {file: ../data/trial.csv, subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: GRADE}
model: {family: ordinal, covariance: us, covarianceByArm: false, transform: none,
        prior: {cutpointVariance: flat}}
inference: {imputations: 10, burnIn: 20, thin: 2, iterations: 60, sampler: fda}
analysis: {model: logistic, response: {atMost: 2}}
