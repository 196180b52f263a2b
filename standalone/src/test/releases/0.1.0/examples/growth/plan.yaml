# A simulated cohort of 120 subjects, with no arms. A cognitive score falls over two years, and those in whom it falls
# fastest tend to leave. Every key is described in docs/plan.md.
version: 1

data:
  file: cohort.csv
  subject: USUBJID
  visit: AVISIT        # the numbers in the labels are the times
  outcome: SCORE       # a trial would add arm and reference

model:
  family: latent-growth
  covariates: [AGE]    # on each subject's intercept and slope
  loadings: linear     # straight lines; free would estimate their shape
  dropout: informative # run it again with ignorable, and compare

scenarios:
  - name: As modelled
    strategy: MAR      # in this family, "as the model says"
