# examples/ordinal/design.yaml, with less work.
version: 1
plan: ../plans/example-ordinal.yaml
replicates: 2
subjects: 60
visits: [Week 4, Week 8, Week 12]
arms: {Placebo: {means: [0.9, 0.8, 0.7]}, Active: {means: [0.6, 0.3, 0.1]}}
outcome: {correlation: 0.6, cutpoints: [0, 0.8, 1.6], categories: [None, Mild, Moderate, Severe]}
dropout: {rate: 0.1, previous: 0.4}
