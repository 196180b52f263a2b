version: 1
data: {file: ../data/trial.csv, subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: CHG}
model: {family: binary, response: {atLeast: -9, atMost: -3}, covariates: [BASE]}
inference: {imputations: 10, burnIn: 20, thin: 2, iterations: 60, sampler: sequential}
analysis: {model: logistic}
