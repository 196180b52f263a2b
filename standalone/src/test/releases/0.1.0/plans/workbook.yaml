version: 1
data: {file: ../data/trial.xlsx, sheet: Outcomes, subject: ID, arm: ARM, reference: Placebo,
       wide: {Week 2: CHG1, Week 4: CHG2, Week 8: CHG3},
       subjects: {file: ../data/trial.xlsx, sheet: Subjects, where: {ITT: Y}},
       events: {file: ../data/trial.xlsx, sheet: Events, visit: VISIT, decimal: comma}}
model: {covariates: [BASE]}
inference: {imputations: 10}
scenarios:
  - {strategy: MAR}
  - {strategy: J2R}
