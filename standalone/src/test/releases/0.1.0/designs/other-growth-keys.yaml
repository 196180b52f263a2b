version: 1
plan: ../plans/growth-arms.yaml
replicates: 2
subjects: 60
visits: [Week 2, Week 4, Week 8]
growth: {covariance: [[4, 0.5], [0.5, 1]], loadings: [0, 1, 3]}
arms:
  Placebo: {intercept: 0, slope: -1, after: {strategy: MAR}}
  Low: {intercept: 0, slope: -2}
outcome: {sd: 1, correlation: [[1, 0.1, 0], [0.1, 1, 0.1], [0, 0.1, 1]], transform: none}
dropout: {rate: 0.1, intercept: 0.1}
