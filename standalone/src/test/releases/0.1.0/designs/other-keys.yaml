version: 1
plan: ../plans/normal-defaults.yaml
replicates: 2
subjects: 90
visits: [Week 2, Week 4]
arms:
  Placebo: {means: 3, after: {strategy: LMCF}}
  Low: {means: [3, 2.9], allocation: 2, after: {strategy: CR, delta: [0, 0.1]}}
  High: {means: [2.9, 2.8], dropout: {rate: [0, 0.2]}, after: {strategy: CIR}}
outcome: {covariance: [[0.04, 0.02], [0.02, 0.04]], transform: log}
dropout: {rate: 0.1, current: 0.05, centre: 20}
