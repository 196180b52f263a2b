# examples/design.yaml, with less work.
version: 1
plan: ../plans/example.yaml
seed: 1
replicates: 2
subjects: [60, 100]
visits: [Week 2, Week 4, Week 8, Week 12]
arms: {Placebo: {means: [-2, -3.5, -5, -6]}, Active: {means: [-2.8, -5.2, -7.6, -9.3], after: {strategy: J2R}}}
covariates: {BASE: {mean: 25, sd: 4, decimals: 0, effect: -0.35}, SEX: {levels: {F: 0.6, M: 0.4}, effect: {M: 0.5}}}
outcome: {sd: [4, 5, 5.5, 6], correlation: {ar1: 0.7}, decimals: 0}
dropout: {rate: 0.08, previous: 0.1}
gaps: 0.02
