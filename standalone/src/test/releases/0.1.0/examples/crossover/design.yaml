# The population that trial.csv was drawn from. Every key is described in docs/simulation.md.
version: 1
plan: plan.yaml
subjects: [12, 18, 24]

crossover:
  treatments: {Placebo: 142, Low: 139, High: 135}   # means
  periods: {1: 0, 2: -1, 3: -1.5}                   # effects
  measures: {Morning: 0, Evening: -3}
  sequences: [[Placebo, Low, High], [Low, High, Placebo], [High, Placebo, Low]]
  subjectSd: 9

outcome: {sd: 4, decimals: 0}

dropout: {rate: 0.06, previous: 0.05}
gaps: 0.05
