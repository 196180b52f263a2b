# The population that cohort.csv was drawn from. Every key is described in docs/simulation.md.
version: 1
plan: plan.yaml
replicates: 100
subjects: 120

visits: [Month 0, Month 6, Month 12, Month 18, Month 24]
growth: {sd: [6, 1.2], correlation: 0.2}   # of the intercept and the slope

arms:
  All: {intercept: 50, slope: -1.5}

covariates:
  AGE: {mean: 70, sd: 6, decimals: 0, effect: {intercept: -0.3, slope: -0.04}}

outcome: {sd: 1.5, decimals: 1}

dropout: {rate: 0.08, slope: -0.8}         # informative: those who fall fastest leave
