version: 1
data: {subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: Y}
