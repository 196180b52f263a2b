version: 1
data: {file: ../examples/crossover/trial.csv, subject: USUBJID, period: APERIOD, arm: TRTP, reference: Placebo,
       outcome: AVAL, measure: PARAM}
model: {family: crossover, transform: log}
inference: {method: mcem, imputations: 4}
