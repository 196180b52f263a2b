version: 1
data: {file: ../data/trial.csv, subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: CHG}
model: {noSuchKey: 1}
