version: 1
data: {file: ../data/trial.csv, subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: GRADE}
model: {family: ordinal, categories: [[1, 2], 3, 4], prior: {cutpointVariance: 4}}
inference: {imputations: 10, burnIn: 20, thin: 2, iterations: 60}
scenarios:
  - {strategy: MAR}
  - {strategy: J2R}
