# examples/crossover/plan.yaml, with less work.
version: 1
data: {file: ../examples/crossover/trial.csv, subject: USUBJID, period: APERIOD, measure: PARAM, arm: TRTP, reference: Placebo,
  outcome: AVAL}
model: {family: crossover}
analysis: {comparators: [complete-case, predictive-mean-matching]}
inference: {imputations: 10}
