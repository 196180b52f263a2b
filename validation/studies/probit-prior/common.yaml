# No visit is separated.
version: 1
plan: plan.yaml
replicates: 300
subjects: 160
visits: [Week 4, Week 8, Week 12]
arms:
  Placebo: {means: [-0.6, -0.4, -0.3]}
  Active: {means: [-0.3, 0.1, 0.4], after: {strategy: MAR}}
outcome: {correlation: 0.6, cutpoints: [0]}
dropout: {rate: 0.2}
