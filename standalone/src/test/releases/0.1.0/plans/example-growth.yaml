# examples/growth/plan.yaml, with less work.
version: 1
data: {file: ../examples/growth/cohort.csv, subject: USUBJID, visit: AVISIT, outcome: SCORE}
model: {family: latent-growth, covariates: [AGE], loadings: linear, dropout: informative}
scenarios: [{name: As modelled, strategy: MAR}]
inference: {imputations: 10, burnIn: 20, thin: 2, iterations: 60}
