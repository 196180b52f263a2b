version: 1
data: {file: ../data/trial.csv, subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: AVAL,
       timeVarying: [OFF]}
model: {covariates: [BASE], commonCovariates: [OFF], prior: {scale: 2, precision: [0, 1, 1, 1], mean: [0, 1, 0, 0]}}
inference: {imputations: 10}
analysis: {model: logistic, response: {atMost: -15, percentChangeFrom: BASE}}
