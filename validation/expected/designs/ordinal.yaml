version: 1
plan: parallel.plan.yaml
subjects: 100
visits: [Week 4, Week 8]
arms:
  Placebo: {means: [0, 0]}
  Drug: {means: [0.3, 0.7]}
outcome: {correlation: 0.6, cutpoints: [-0.6, 0.2, 1]}
dropout: {rate: 0.25, previous: -0.5}
