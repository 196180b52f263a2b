version: 1
data: {file: ../examples/growth/cohort.csv, subject: USUBJID, visit: AVISIT, outcome: SCORE}
model: {family: latent-growth, dropout: none,
        prior: {growth: {loadingVariance: 2, residualShape: 3, residualScale: 2, factorMean: [50, -1],
                         factorVariance: 100, effectMean: 0.1, effectVariance: 5, covarianceDf: 4,
                         covarianceScale: 2, dropoutMean: [-2, 0, 0, 0], dropoutVariance: 3}}}
inference: {imputations: 10, burnIn: 20, thin: 2, iterations: 60}
