# examples/ordinal/plan.yaml, with less work.
version: 1
data: {file: ../examples/ordinal/trial.csv, subject: USUBJID, visit: AVISIT, arm: TRTP, reference: Placebo, outcome: PAIN}
model: {family: ordinal, categories: [None, Mild, Moderate, Severe]}
inference: {imputations: 10, burnIn: 20, thin: 2, iterations: 60}
scenarios: [{name: Missing at random, strategy: MAR}, {name: Jump to reference, strategy: J2R}]
analysis: {response: {levels: [None, Mild]}}
