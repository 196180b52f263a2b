source("common.R")
source("jags.R")
source("pooling.R")

trial <- read_trial("growth")
y <- wide(trial)
p <- ncol(y)
s <- last_seen(y)
arm <- as.numeric(subjects_of(trial)$ARM == "Drug")
units <- sd(y, na.rm = TRUE) / c(1, p - 1)
model <- "
  for (i in 1:n) {
    eta[i, 1:2] ~ dmnorm(B %*% x[i, ], O)
    for (t in 1:p) { y[i, t] ~ dnorm(eta[i, 1] + lambda[t] * eta[i, 2], tau[t]) }
    for (t in 1:risks[i]) { leaves[i, t] ~ dbern(ilogit(f[1] + f[2] * y[i, t] + inprod(f[3:4], eta[i, ]))) }
  }
  O ~ dwish(S, 3)
  for (j in 1:2) {
    g[j] ~ dgamma(0.5, 1 / (2.5 * units[j])^2)
    S[j, j] <- 4 * g[j]
    S[j, 3 - j] <- 0
    for (k in 1:2) { B[j, k] ~ dnorm(0, (sds[k] / (10 * units[j]))^2) }
  }
  lambda[1] <- 0
  lambda[2] <- 1
  for (t in 3:p) { lambda[t] ~ dnorm(t - 1, 1 / (p - 1)^2) }
  for (t in 1:p) { tau[t] ~ dgamma(1, v / 4) }
  for (k in 1:4) { f[k] ~ dnorm(0, 1 / dropout_sds[k]^2) }
  effect <- B[2, 2]
  mar <- inprod(contrast, y[, p])
  last <- y[, p]"
data <- list(
  n = nrow(y), p = p, y = y - mean(y, na.rm = TRUE), risks = pmin(s, p - 1), leaves = 1 * (col(y) == s),
  x = cbind(1, arm - mean(arm)), sds = c(1, sd(arm)), units = units, v = var(c(diff(t(y))), na.rm = TRUE) / 2,
  dropout_sds = c(5, 2.5 / units[c(1, 1, 2)]), contrast = (arm - mean(arm)) / sum((arm - mean(arm))^2)
)
names <- c(
  effect = "growth[slope, ARM=Drug]", `lambda[4]` = "loading[Month 18]", `f[4]` = "dropout[slope]",
  mar = difference("MAR", "Month 18")
)
draws <- posterior("growth", model, data, list(g = c(1, 1), tau = rep(1, p), O = diag(2), lambda = c(NA, NA, 2, 3)), names, 60000, "last")
analysed <- apply(node(draws, "last"), 1, ancova(cbind(1, arm)))
expect_rubin("growth", difference("MAR", "Month 18"), analysed[1, ], analysed[2, ], 1000, by_jags, "se")
write_expected("growth")
