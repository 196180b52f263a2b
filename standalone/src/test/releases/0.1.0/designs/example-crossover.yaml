# examples/crossover/design.yaml, with less work.
version: 1
plan: ../plans/example-crossover.yaml
subjects: 24
crossover: {treatments: {Placebo: 142, Low: 139, High: 135}, periods: {1: 0, 2: -1, 3: -1.5}, measures: {Morning: 0, Evening: -3},
  sequences: [[Placebo, Low, High], [Low, High, Placebo], [High, Placebo, Low]], subjectSd: 9}
outcome: {sd: 4, decimals: 0}
dropout: {rate: 0.06, previous: 0.05}
gaps: 0.05
replicates: 2
