# Analyses of one completed visit, and the rules that pool them. An analysis gives an estimate and its variance for each
# of its quantities. In `x`, the second column is 1 for the drug.

# The difference, then the drug's LS mean.
ancova <- function(x) {
  unscaled <- solve(crossprod(x))
  weights <- rbind(seq_len(ncol(x)) == 2, replace(colMeans(x), 2, 1))
  function(y) {
    fit <- .lm.fit(x, y)
    variance <- sum(fit$residuals^2) / (nrow(x) - ncol(x))
    c(rbind(c(weights %*% fit$coefficients), variance * rowSums(weights %*% unscaled * weights)))
  }
}

# The difference, then the drug's share.
proportion <- function(x, responds) {
  function(y) {
    sizes <- tabulate(x[, 2] + 1)
    shares <- tabulate(x[responds(y), 2] + 1, 2) / sizes
    variances <- shares * (1 - shares) / sizes
    c(diff(shares), sum(variances), shares[2], variances[2])
  }
}

# The difference in risks averaged over all subjects, by the delta method with a numerical gradient; then the log odds ratio.
logistic <- function(x, responds) {
  all_in <- function(arm) replace(x, col(x) == 2, arm)
  risk_difference <- function(beta) mean(plogis(all_in(1) %*% beta) - plogis(all_in(0) %*% beta))
  function(y) {
    fit <- glm.fit(x, responds(y), family = binomial(), control = list(epsilon = 1e-12))
    covariance <- solve(crossprod(x, fit$fitted.values * (1 - fit$fitted.values) * x))
    beta <- unname(fit$coefficients)
    gradient <- numDeriv::grad(risk_difference, beta, method.args = list(r = 2))
    c(risk_difference(beta), gradient %*% covariance %*% gradient, beta[2], covariance[2, 2])
  }
}

# The log odds ratio.
proportional_odds <- function(x) {
  function(y) {
    fit <- MASS::polr(factor(y) ~ x[, -1], Hess = TRUE)
    c(coef(fit)[[1]], solve(fit$Hessian)[1, 1])
  }
}

# Expects the mean of `estimates`, and the root of the mean of `variances`. Each has a term for each draw, so their
# spread gives the Monte Carlo errors. Lacuna's plan makes at least `effective` effective draws.
expect_pooled <- function(method, of, estimates, variances, effective, from, fields = c("estimate", "se")) {
  error <- function(x) sigmas * sd(x) * sqrt(1 / min(length(x), coda::effectiveSize(x)) + 1 / effective)
  se <- sqrt(mean(variances))
  tolerance <- c(estimate = error(estimates), se = error(variances) / (2 * se))
  expect(method, of, c(estimate = mean(estimates), se = se)[fields], tolerance[fields], from)
}
squares <- function(x) (x - mean(x))^2

# Rubin's rules, in the limit of many imputations: the mean variance plus the variance of the estimates.
expect_rubin <- function(method, of, estimates, variances, ...) {
  expect_pooled(method, of, estimates, variances + squares(estimates), ...)
}
