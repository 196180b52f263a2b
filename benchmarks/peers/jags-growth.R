source("jags-common.R")

rows <- read.csv(file.path(data_dir, "growth_a.csv"))
rows <- transform(rows[!is.na(rows$y), ], id = as.integer(factor(subject)), visit = as.integer(factor(time)))
rows <- rows[order(rows$id, rows$visit), ]
p <- max(rows$visit)
x <- as.matrix(rows[rows$visit == 1, c("x1", "x2")])
risk <- which(rows$visit < p)
units <- sd(rows$y) / c(1, p - 1)

model <- "model {
  for (r in 1:rows) { y[r] ~ dnorm(eta[id[r], 1] + lambda[visit[r]] * eta[id[r], 2], tau[visit[r]]) }
  for (k in 1:risks) {
    leaves[k] ~ dbern(ilogit(f[1] + f[2] * y[risk[k]] + f[3] * eta[id[risk[k]], 1] + f[4] * eta[id[risk[k]], 2]))
  }
  for (i in 1:n) { eta[i, 1:2] ~ dmnorm(B %*% z[i, ], O) }
  O ~ dwish(S, 3)
  Psi <- inverse(O)
  for (j in 1:2) {
    g[j] ~ dgamma(0.5, 1 / (2.5 * units[j])^2)
    S[j, j] <- 4 * g[j]
    S[j, 3 - j] <- 0
    for (k in 1:3) { B[j, k] ~ dnorm(0, (sds[k] / (10 * units[j]))^2) }
  }
  lambda[1] <- 0
  lambda[2] <- 1
  for (t in 3:p) { lambda[t] ~ dnorm(t - 1, 1 / (p - 1)^2) }
  for (t in 1:p) {
    tau[t] ~ dgamma(1, v / 4)
    psi[t] <- 1 / tau[t]
  }
  for (k in 1:4) { f[k] ~ dnorm(0, 1 / dropout_sds[k]^2) }
}"
data <- list(
  rows = nrow(rows), n = nrow(x), p = p, y = rows$y - mean(rows$y), id = rows$id, visit = rows$visit,
  risks = length(risk), risk = risk, leaves = as.integer(!duplicated(rows$id, fromLast = TRUE))[risk],
  z = cbind(1, scale(x, scale = FALSE)), sds = c(1, apply(x, 2, sd)), units = units,
  v = var(diff(rows$y)[diff(rows$id) == 0]) / 2, dropout_sds = c(5, 2.5 / units[c(1, 1, 2)])
)
inits <- list(g = c(1, 1), tau = rep(1, p), O = diag(2))
report("effective", seconds_per_effective_draw(model, data, inits, c("lambda", "B", "Psi", "psi", "f"), 12800))
