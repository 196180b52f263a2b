version: 1
data: {file: ../data/trial.csv, subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: CHG}
model: {family: normal, covariates: [BASE, SEX]}
inference: {method: bayes, imputations: 10, seed: 2, sampler: mda, df: barnard-rubin}
scenarios:
  - {strategy: MAR}
  - {strategy: J2R}
  - {strategy: CR}
  - {strategy: CIR}
  - {strategy: LMCF}
  - {strategy: MCR}
  - {name: Jump, strategy: JR, gaps: mar}
  - {strategy: ECR, phi: 0.4}
  - {name: All, delta: {amount: 1, kind: unconditional, visits: all}}
  - {name: First, delta: {amount: [0, 1, 2], kind: conditional, visits: first, arms: [Low]}}
  - {name: Lag, delta: {amount: 1, lag: [1, 0.5, 0]}}
analysis: {model: ancova, lsMeans: counterfactual, alternative: two-sided}
tippingPoints: [{scenario: MAR, visit: Week 8}]
