version: 1
data: {file: ../data/trial.csv, subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: CHG,
       encoding: windows-1250, decimal: point,
       subjects: {file: ../data/subjects.csv, encoding: UTF-8, decimal: comma},
       events: {file: ../data/events.csv, encoding: Shift_JIS, decimal: point}}
inference: {imputations: 10}
