# Most trials have no placebo responder at week 4.
version: 1
plan: plan.yaml
replicates: 300
subjects: 160
visits: [Week 4, Week 8, Week 12]
arms:
  Placebo: {means: [-2.6, -1, -0.6]}
  Active: {means: [-1.6, -0.3, 0.4], after: {strategy: CR}}
outcome: {correlation: 0.6, cutpoints: [0]}
dropout: {rate: 0.2}
