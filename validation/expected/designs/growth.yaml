version: 1
plan: parallel.plan.yaml
subjects: 80
visits: [Month 0, Month 6, Month 12, Month 18]
growth: {sd: [4, 1.5], correlation: 0.2}
arms:
  Placebo: {intercept: 50, slope: -3}
  Drug: {intercept: 50, slope: -2}
outcome: {sd: 1.5, decimals: 1}
dropout: {rate: 0.12, slope: -0.5}
