# The methods that refit the model, with far more draws than rbmi has time for.
source("common.R")
source("pooling.R")
set.seed(1)
trial <- read_trial("monotone")
y <- wide(trial)
subjects <- subjects_of(trial)
x <- cbind(1, subjects$ARM == "Drug", subjects$BASE)
n <- nrow(y)

# With no gaps, REML is least squares for each visit on x and the earlier visits, and a residual variance has n - 3 df.
# Under Jeffreys' prior, visit j's is its sum of squares over a chi-square with n + j - 6 df (Tang 2016).
regressions <- function(members, bayes = FALSE) {
  lapply(1:3, function(j) {
    seen <- members[!is.na(y[members, j])]
    z <- cbind(x, y)[seen, seq_len(2 + j)]
    fit <- .lm.fit(z, y[seen, j])
    stopifnot(fit$rank == ncol(z))
    sd <- sqrt(sum(fit$residuals^2) / if (bayes) rchisq(1, length(seen) + j - 6) else length(seen) - 3)
    list(beta = fit$coefficients + if (bayes) sd * backsolve(fit$qr, rnorm(ncol(z)), ncol(z)) else 0, sd = sd)
  })
}
effect <- function(fit) {
  effects <- NULL
  for (visit in fit) effects <- c(effects, visit$beta[2] + sum(visit$beta[-(1:3)] * effects))
  effects[3]
}
# The last visit, under MAR or J2R.
complete <- function(fit, members, noise = 1, jump = TRUE) {
  z <- cbind(x, y)[members, ]
  for (j in 2:3) {
    missing <- is.na(z[, 3 + j])
    z[missing, 3 + j] <- z[missing, seq_len(2 + j), drop = FALSE] %*% fit[[j]]$beta + noise * fit[[j]]$sd * rnorm(sum(missing))
  }
  z[, 6] - jump * effect(fit) * z[, 2] * missing
}
exact <- regressions(1:n)
check <- fit_gls(by_visit, trial)
stopifnot(abs(effect(exact) - sum(coef(check)[c("ARMDrug", "VISITWeek 12:ARMDrug")])) < 1e-4)
stopifnot(abs(exact[[3]]$sd^2 * solve(nlme::getVarCov(check, "SIM-001"))[3, 3] - 1) < 1e-3)

arms <- split(1:n, x[, 2])
# A sample that the last regression would fit exactly has no REML estimate, and is replaced.
resample <- function() {
  members <- unlist(lapply(arms, sample, replace = TRUE), use.names = FALSE)
  if (sum(!is.na(y[unique(members), 3])) > 5) members else resample()
}
of <- difference("J2R", "Week 12")
from <- paste("closed forms in", base_r)
samples <- 60000

# Lacuna's plans draw 10,000 bootstrap samples.
in_lacuna <- 10000
whole <- ancova(x)
drawn <- replicate(samples, whole(complete(regressions(resample()), 1:n)))
expect_rubin("approximate-bayes-exact", of, drawn[1, ], drawn[2, ], in_lacuna, from)
drawn <- replicate(samples, whole(complete(regressions(1:n, bayes = TRUE), 1:n)))
expect_rubin("bayes-exact", of, drawn[1, ], drawn[2, ], in_lacuna, from)

# By sample: the estimate from conditional means, and from two random imputations.
drawn <- replicate(samples, {
  members <- resample()
  fit <- regressions(members)
  .lm.fit(x[members, ], sapply(c(0, 1, 1), complete, fit = fit, members = members))$coefficients[2, ]
})
expect_pooled("bootstrap-exact", of, drawn[1, ], squares(drawn[1, ]), in_lacuna, from, "se")
both <- colMeans(drawn[2:3, ])
expect_pooled("bootstrap-ml-exact", of, both, squares(both) - (drawn[2, ] - drawn[3, ])^2 / 4, in_lacuna, from)

# The MMRM of conditional means, with the jackknife. BASE has one effect for all visits.
common <- Y ~ VISIT * ARM + BASE
mmrm <- function(members) {
  fit <- regressions(members)
  filled <- y[members, ]
  for (j in 2:3) {
    missing <- is.na(filled[, j])
    filled[missing, j] <- cbind(x[members, ], filled)[missing, seq_len(2 + j)] %*% fit[[j]]$beta
  }
  data <- transform(trial[trial$ID %in% subjects$ID[members], ], Y = c(t(filled)))
  sum(coef(fit_gls(common, data))[c("ARMDrug", "VISITWeek 12:ARMDrug")])
}
left_out <- sapply(1:n, function(i) mmrm((1:n)[-i]))
values <- c(estimate = mmrm(1:n), se = sqrt((n - 1) * mean(squares(left_out))))
expect("mmrm-incomplete", difference("MAR", "Week 12"), values, 1e-4, version("nlme"))

write_expected("refits")
