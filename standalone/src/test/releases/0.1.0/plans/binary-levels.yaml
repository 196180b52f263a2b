version: 1
data: {file: ../data/trial.csv, subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: PAIN}
model: {family: binary, response: {levels: [None, Mild]}}
inference: {imputations: 10, burnIn: 20, thin: 2, iterations: 60, sampler: marginal}
analysis: {model: proportional-odds}
