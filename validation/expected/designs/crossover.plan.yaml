version: 1
data: {subject: ID, period: PERIOD, measure: TIME, arm: ARM, reference: Placebo, outcome: Y}
model: {family: crossover}
