# The population that trial.csv was drawn from. Every key is described in docs/simulation.md.
version: 1
plan: plan.yaml
replicates: 100
subjects: 160

visits: [Week 4, Week 8, Week 12]

arms:
  Placebo: {means: [30, 29, 28]}
  Active: {means: [27, 24, 22]}

outcome:
  sd: 4
  correlation: {ar1: 0.5}
  skewness: 8          # a long upper tail
  df: 6                # and heavy tails
  decimals: 1

dropout: {rate: 0.12, previous: 0.04}
