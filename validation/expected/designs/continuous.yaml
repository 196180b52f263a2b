# The effect wanes at Week 6, so that MCR differs from CR.
version: 1
plan: parallel.plan.yaml
subjects: 80
visits: [Week 2, Week 4, Week 6, Week 8]
arms:
  Placebo: {means: [40, 39, 38, 38]}
  Drug: {means: [38, 34, 37, 33]}
covariates:
  BASE: {mean: 42, sd: 5, decimals: 0, effect: [0.8, 0.7, 0.6, 0.5]}
outcome: {sd: [4, 5, 5.5, 6], correlation: {ar1: 0.65}, decimals: 1}
dropout: {rate: 0.12, previous: 0.08}
gaps: 0.05
