version: 1
data: {file: ../data/trial.csv, subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: CHG}
model: {prior: {df: 5, scale: [[2, 1, 0], [1, 2, 1], [0, 1, 2]], precision: [[1, 0, 0], [0, 1, 0], [0, 0, 1]],
                mean: [[0, 0, 0], [-2, 0, 0], [-4, 0, 0]]}}
inference: {imputations: 10}
analysis: {response: {atLeast: -90, atMost: -15, percentOf: BASE}}
tippingPoints: [{scenario: MAR, visit: Week 8, grid: 3}]
