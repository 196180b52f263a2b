# examples/growth/design.yaml, with less work.
version: 1
plan: ../plans/example-growth.yaml
replicates: 2
subjects: 60
visits: [Month 0, Month 6, Month 12, Month 18, Month 24]
growth: {sd: [6, 1.2], correlation: 0.2}
arms: {All: {intercept: 50, slope: -1.5}}
covariates: {AGE: {mean: 70, sd: 6, decimals: 0, effect: {intercept: -0.3, slope: -0.04}}}
outcome: {sd: 1.5, decimals: 1}
dropout: {rate: 0.08, slope: -0.8}
