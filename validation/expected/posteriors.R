source("common.R")
source("jags.R")
load.module("glm")

two_visits <- function(name) {
  trial <- read_trial(name)
  y <- wide(trial)
  arm <- as.numeric(subjects_of(trial)$ARM == "Drug")
  list(n = nrow(y), y = y, x = cbind(1, arm - mean(arm)), jumps = arm * is.na(y[, 2]), contrast = (arm - mean(arm)) / sum((arm - mean(arm))^2))
}
# The mean of a completed trial's difference over the posterior is what pooling estimates.
common <- c(effect = "coefficient[Week 8, ARM=Drug]", mar = difference("MAR"), j2r = difference("J2R"))

# JAGS cannot have a partly missing multivariate normal, so visit 2 is a regression on visit 1.
continuous <- function(method, skewed, heavy, halfT = TRUE, iterations = 60000) {
  model <- paste("
    for (i in 1:n) {", if (heavy) "d[i] ~ dgamma(nu / 2, nu / 2)" else "d[i] <- 1", "
      ", if (skewed) "w[i] ~ dnorm(0, d[i]) T(0, )" else "w[i] <- 0", "
      y[i, 1] ~ dnorm(inprod(a[1, ], x[i, ]) + b[1] * w[i], d[i] * g[1])
      y[i, 2] ~ dnorm(inprod(a[2, ], x[i, ]) + b[2] * w[i] + beta * y[i, 1], d[i] * g[2])
    }
    for (j in 1:2) {
      s[j]", if (halfT) "~ dgamma(0.5, 1e-10)" else "<- 10", "
      g[j] ~ dgamma((j + 1) / 2, s[j] / 2)
      for (k in 1:2) { a[j, k] ~ dnorm(0, 1e-6) }
      e[j] ~ dgamma(0.25, 0.25)
      b[j] ~ dnorm(0, 4 * e[j] * g[j] / 9.8696044)
    }
    beta ~ dnorm(0, s[1] * g[2])
    u ~ dunif(shares[1], shares[length(shares)])
    nu <- interp.lin(u, shares, nus)
    logNu <- log(nu)
    effect <- a[2, 2] + beta * a[1, 2]
    variance <- 1 / g[2] + beta^2 / g[1]
    psi <- b[2] + beta * b[1]
    mar <- inprod(contrast, y[, 2])
    j2r <- mar - effect * inprod(contrast, jumps)")
  # The prior on nu, as a table of its quantiles.
  distance <- function(nu) sqrt(2 * (1 + log(2 / (nu - 2)) + log(nu / 2) - (nu + 2) / nu))
  nus <- 2 + exp(seq(log(0.001), log(998), length.out = 400))
  data <- c(two_visits("skewed"), list(nus = nus, shares = 2^(-distance(nus) / distance(10))))
  data$y <- scale(data$y, scale = FALSE)
  names <- c(common, variance = "covariance[Week 8, Week 8]", if (skewed) c(psi = "skewness[Week 8]"), if (heavy) c(logNu = "logNu"))
  posterior(method, model, data, list(g = c(0.1, 0.1), u = 0.5, b = c(3, 3)), names, iterations)
}
continuous("mda", FALSE, FALSE, halfT = FALSE, iterations = 20000)
rows <- rbind(rows, transform(rows, method = "fda"))
continuous("t", FALSE, TRUE)
continuous("skew-normal", TRUE, FALSE)
continuous("skew-t", TRUE, TRUE)

# Visit 1's latent value is written through its quantile within the category, which lets the cut-points move.
probit <- function(method, category, names) {
  model <- "
    for (i in 1:n) {
      m[i, 1] <- inprod(a[1, ], x[i, ])
      z[i] <- probit(max(1e-15, min(1 - 1e-15, below[i, 1, first[i]] + v[i] * chance[i, 1, first[i]])))
      v[i] ~ dunif(0, 1)
      m[i, 2] <- inprod(a[2, ], x[i, ]) + rho * z[i]
      for (j in 1:2) {
        below[i, j, 1] <- 0
        below[i, j, K + 1] <- 1
        for (k in 2:K) { below[i, j, k] <- phi((cut[j, k - 1] - m[i, j]) / sd[j]) }
        for (k in 1:K) { chance[i, j, k] <- below[i, j, k + 1] - below[i, j, k] }
        y[i, j] ~ dcat(chance[i, j, ])
      }
      jumped[i] <- ifelse(jumps[i], 1 + phi((m[i, 2] - effect) / sd[2]), y[i, 2])
    }
    rho ~ dunif(-1, 1)
    sd[1] <- 1
    sd[2] <- sqrt(1 - rho^2)
    for (k in 1:2) {
      a[1, k] ~ dnorm(0, precision[k])
      a[2, k] ~ dnorm(rho * a[1, k], precision[k] / sd[2]^2)
    }
    for (j in 1:2) {
      for (k in 1:2) { free[j, k] ~ dnorm(0, 0.01) T(0, ) }
      cut[j, 1] <- 0
      cut[j, 2:3] <- sort(free[j, ])
    }
    effect <- a[2, 2]
    top <- cut[2, 3]
    mar <- inprod(contrast, y[, 2])
    j2r <- inprod(contrast, jumped)"
  data <- two_visits("ordinal")
  data$y <- category(data$y)
  data <- c(data, list(first = data$y[, 1], K = max(data$y, na.rm = TRUE), precision = 0.01 * c(1, var(data$x[, 2]))))
  inits <- list(rho = 0.3, a = matrix(0, 2, 2), free = matrix(c(0.7, 0.7, 1.5, 1.5), 2))
  posterior(method, model, data, inits, c(names, rho = "correlation[Week 8, Week 4]"), 20000)
}
probit("binary", function(y) 1 + (y >= 3), common)
probit("ordinal", identity, c(common["effect"], top = "cutpoint[Week 8, 3]"))

# Under Jeffreys' prior, complete data give a multivariate t and an inverse-Wishart.
trial <- read_trial("complete")
fit <- lm(wide(trial) ~ ARM + BASE, subjects_of(trial))
df <- fit$df.residual - 2 - 1
variance <- sum(resid(fit)[, 2]^2) / df
se <- sqrt(variance * solve(crossprod(model.matrix(fit)))[2, 2])
error <- sigmas / sqrt(100000)
expect("jeffreys", common[["effect"]], c(estimate = coef(fit)[[2, 2]], se = se), error * se / sqrt(1:2), "closed form")
expect("jeffreys", "covariance[Week 8, Week 8]", c(estimate = variance), error * variance * sqrt(2 / (df - 2)), "closed form")
write_expected("posteriors")
