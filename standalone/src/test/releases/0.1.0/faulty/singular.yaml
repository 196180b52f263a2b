# The two visits have the same outcomes.
version: 1
data: {file: ../data/singular.csv, subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: CHG}
