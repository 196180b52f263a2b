version: 1
plan: parallel.plan.yaml
subjects: 100
visits: [Week 4, Week 8]
arms:
  Placebo: {means: [20, 19]}
  Drug: {means: [19, 16]}
outcome: {sd: 2, correlation: 0.4, skewness: [5, 6], df: 6, decimals: 1}
dropout: {rate: 0.25, previous: 0.1}
gaps: 0.05
