# The population that trial.csv was drawn from. Every key is described in docs/simulation.md.
#   lacuna simulate examples/design.yaml                                 how plan.yaml performs
#   lacuna simulate examples/design.yaml --trial new.csv --size 200      writes trial.csv again
version: 1
plan: plan.yaml        # run on every trial; it also names the columns
seed: 1
replicates: 500
subjects: [100, 200, 300]

visits: [Week 2, Week 4, Week 8, Week 12]

arms:
  Placebo:
    means: [-2, -3.5, -5, -6]
  Active:
    means: [-2.8, -5.2, -7.6, -9.3]
    after: {strategy: J2R}   # the truth: dropouts lose all benefit

covariates:
  BASE: {mean: 25, sd: 4, decimals: 0, effect: -0.35}
  SEX: {levels: {F: 0.6, M: 0.4}, effect: {M: 0.5}}

outcome:
  sd: [4, 5, 5.5, 6]
  correlation: {ar1: 0.7}
  decimals: 0

dropout:
  rate: 0.08           # before each visit but the first
  previous: 0.1        # missing at random: the worse the last score, the likelier
gaps: 0.02
