version: 1
plan: parallel.plan.yaml
subjects: 80
visits: [Week 4, Week 8]
arms:
  Placebo: {means: [0, 0.1]}
  Drug: {means: [0.3, 0.7]}
covariates:
  BASE: {mean: 42, sd: 5, decimals: 0, effect: 0.08}
  SITE: {levels: {A: 5, B: 3, C: 2}, effect: {B: 0.4, C: -0.4}}
outcome: {correlation: 0.5, cutpoints: [-0.6, 0.2, 1]}
