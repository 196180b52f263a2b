# Responses are rare at every visit.
version: 1
plan: plan.yaml
replicates: 300
subjects: 160
visits: [Week 4, Week 8, Week 12]
arms:
  Placebo: {means: [-2.2, -2.1, -2]}
  Active: {means: [-1.8, -1.5, -1.2], after: {strategy: MAR}}
outcome: {correlation: 0.6, cutpoints: [0]}
dropout: {rate: 0.2}
