version: 1
data: {file: ../data/trial.csv, subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: AVAL,
       visits: [Week 4, Week 8], where: {ARM: [Placebo, High], SEX: F}}
model: {covarianceByArm: true, transform: log, prior: {df: 4, scale: [0.1, 0.1]}}
inference: {imputations: {mcse: 0.5, max: 400}}
scenarios:
  - {strategy: MAR}
  - {strategy: J2R}
analysis: {covariates: [], alternative: greater}
