# examples/skewed/design.yaml, with less work.
version: 1
plan: ../plans/example-skewed.yaml
replicates: 2
subjects: 60
visits: [Week 4, Week 8, Week 12]
arms: {Placebo: {means: [30, 29, 28]}, Active: {means: [27, 24, 22]}}
outcome: {sd: 4, correlation: {ar1: 0.5}, skewness: 8, df: 6, decimals: 1}
dropout: {rate: 0.12, previous: 0.04}
