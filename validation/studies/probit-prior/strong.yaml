# A small trial of a large effect, which a tight prior would shrink.
version: 1
plan: plan.yaml
replicates: 300
subjects: 40
visits: [Week 4, Week 8, Week 12]
arms:
  Placebo: {means: [-1.2, -1.2, -1.2]}
  Active: {means: [0, 0.8, 1.2], after: {strategy: MAR}}
outcome: {correlation: 0.6, cutpoints: [0]}
dropout: {rate: 0.2}
