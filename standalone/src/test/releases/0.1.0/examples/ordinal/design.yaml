# The population that trial.csv was drawn from. Every key is described in docs/simulation.md.
version: 1
plan: plan.yaml
replicates: 100
subjects: 160

visits: [Week 4, Week 8, Week 12]

arms:                  # on the latent scale, whose SD is 1
  Placebo: {means: [0.9, 0.8, 0.7]}
  Active: {means: [0.6, 0.3, 0.1]}

outcome:
  correlation: 0.6
  cutpoints: [0, 0.8, 1.6]   # with one cut-point, the outcome is binary
  categories: [None, Mild, Moderate, Severe]

dropout: {rate: 0.1, previous: 0.4}
