# The first cut-point, about which the prior is centred, is far from the data.
version: 1
plan: plan.yaml
replicates: 300
subjects: 80
visits: [Week 4, Week 8, Week 12]
arms:
  Placebo: {means: [2, 2, 2]}
  Active: {means: [2.2, 2.5, 2.8], after: {strategy: MAR}}
outcome: {correlation: 0.6, cutpoints: [0, 1, 2, 3]}
dropout: {rate: 0.2}
