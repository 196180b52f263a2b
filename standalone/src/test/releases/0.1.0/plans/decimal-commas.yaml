version: 1
data: {file: ../data/commas.csv, decimal: comma, subject: ID, arm: ARM, reference: Placebo,
       wide: {Week 2: CHG1, Week 4: CHG2}, subjects: {file: ../data/subjects.csv, decimal: point}}
inference: {imputations: 10}
