version: 1
data: {file: ../data/trial.csv, subject: ID, visit: VISIT, arm: ARM, reference: {High: Low, Low: Placebo}, outcome: CHG,
       categorical: [SITE],
       events: {file: ../data/events.csv, subject: ID, visit: VISIT, strategy: STRATEGY, reason: REASON}}
model: {covariates: [BASE], commonCovariates: [SITE]}
inference: {imputations: 10, burnIn: 20, thin: 2, iterations: 60, chains: 2, sampler: fda, df: rubin}
scenarios:
  - {name: Own, strategy: per-subject, gaps: strategy}
  - {name: By reason, strategy: {Adverse event: J2R, Moved: MAR, No effect: CIR}}
analysis: {covariates: [BASE, SEX], lsMeans: equal, alpha: 0.025, alternative: less}
