source("jags-common.R")

trial <- by_subject(antidepressant(), "CHANGE")
p <- ncol(trial$y)

# JAGS has no digamma function, so the prior on nu enters as a table of its quantiles.
distance <- function(nu) {
  half <- (nu + p) / 2
  sqrt(p * (1 + log(2 / (nu - 2))) + 2 * (lgamma(half) - lgamma(nu / 2) - half * (digamma(half) - digamma(nu / 2))))
}
nus <- 2 + exp(seq(log(0.01), log(998), length.out = 200))
shares <- exp(-log(2) * distance(nus) / distance(10))

# The sequential form, since JAGS cannot have a partly missing multivariate normal. Column 1 of y is a dummy.
model <- "model {
  for (i in 1:n) {
    d[i] ~ dgamma(nu / 2, nu / 2)
    w[i] ~ dnorm(0, d[i]) T(0, )
    for (j in 1:last[i]) {
      y[i, j + 1] ~ dnorm(inprod(a[j, ], x[i, ]) + b[j] * w[i] + inprod(beta[j, 1:j], y[i, 1:j]), d[i] * gamma[j])
    }
  }
  effects[1] <- 0
  for (j in 1:p) {
    rho[j] ~ dgamma(0.5, 1e-10)
    gamma[j] ~ dgamma((j + 1) / 2, 2 * rho[j])
    beta[j, 1] <- 0
    for (t in 2:j) { beta[j, t] ~ dnorm(0, 4 * rho[t - 1] * gamma[j]) }
    for (k in 1:3) { a[j, k] ~ dnorm(0, 1e-6) }
    e[j] ~ dgamma(0.25, 0.25)
    b[j] ~ dnorm(0, 4 * e[j] * gamma[j] / 9.8696044)
    effects[j + 1] <- a[j, 3] + inprod(beta[j, 1:j], effects[1:j])
  }
  effect <- effects[p + 1]
  u ~ dunif(shares[1], shares[200])
  nu <- interp.lin(u, shares, nus)
}"
data <- list(
  n = nrow(trial$y), p = p, nus = nus, shares = shares,
  x = cbind(1, scale(trial$x, scale = FALSE)), y = cbind(0, scale(trial$y, scale = FALSE)),
  last = apply(!is.na(trial$y), 1, function(seen) max(which(seen)))
)
inits <- list(rho = rep(10, p), gamma = rep(0.05, p), e = rep(1, p), u = 0.6)
report("effective", seconds_per_effective_draw(model, data, inits, "effect", 51200))
