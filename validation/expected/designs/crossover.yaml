version: 1
plan: crossover.plan.yaml
subjects: 24
crossover:
  periods: {1: 0, 2: -1, 3: -2}
  measures: {Morning: 0, Evening: 3}
  treatments: {Placebo: 140, Low: 137, High: 134}
  sequences: [[Placebo, Low, High], [Low, High, Placebo], [High, Placebo, Low]]
  subjectSd: 8
outcome: {sd: 5, decimals: 0}
gaps: 0.1
