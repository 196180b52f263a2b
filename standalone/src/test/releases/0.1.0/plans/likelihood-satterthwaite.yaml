# The model names neither SITE nor OFF, which was accepted.
version: 1
data: {file: ../data/trial.csv, subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: CHG,
       categorical: [SITE], timeVarying: [OFF]}
model: {commonCovariates: [BASE], covariance: ar1h, covarianceByArm: true}
inference: {method: likelihood, df: satterthwaite}
