source("common.R")
needs("bayesm", "coda")

# rmvpGibbs cannot have missing outcomes, so it gets the subjects seen at every visit: less work than ours.
trial <- by_subject(antidepressant(), "HAMDTL17")
complete <- complete.cases(trial$y)
x <- cbind(1, trial$x[complete, ])
visits <- ncol(trial$y)
data <- list(p = visits, y = as.numeric(t(trial$y[complete, ] <= 7)), X = kronecker(x, diag(visits)))
iterations <- 40000
set.seed(1)
seconds <- cpu_seconds(capture.output(
  fit <- bayesm::rmvpGibbs(data, list(nu = visits + 1), list(R = iterations, keep = 1, nprint = 0))
))
report("iteration", seconds / iterations)

# Only the coefficients over their visit's SD, and the correlations, are identified.
sd <- sqrt(fit$sigmadraw[, diag(matrix(seq_len(visits^2), visits))])
pairs <- which(lower.tri(diag(visits)), arr.ind = TRUE)
identified <- cbind(
  fit$betadraw / sd[, rep(seq_len(visits), ncol(x))],
  fit$sigmadraw[, which(lower.tri(diag(visits)))] / sd[, pairs[, 1]] / sd[, pairs[, 2]]
)
kept <- identified[-(1:3000), ]
report("effective", seconds * nrow(kept) / iterations / min(coda::effectiveSize(kept)))
