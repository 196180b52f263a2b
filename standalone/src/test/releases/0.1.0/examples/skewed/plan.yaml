# A simulated trial of 160 subjects, whose outcome has a long upper tail. Every key is described in docs/plan.md.
version: 1

data: {file: trial.csv, subject: USUBJID, visit: AVISIT, arm: TRTP, reference: Placebo, outcome: AVAL}

model:
  family: skew-t       # run it again with normal, and compare the DIC

scenarios:
  - {name: Missing at random, strategy: MAR}
  - {name: Copy reference, strategy: CR}
