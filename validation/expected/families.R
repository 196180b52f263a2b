# Three visits, a covariate and gaps. JAGS draws the parameters, and the data are completed, analysed and pooled here.
# Outcomes after an event are left out of the fit, so one posterior serves a trial with and without them.
source("common.R")
source("jags.R")
source("pooling.R")
load.module("glm")
set.seed(1)
imputations <- 3000

# Lacuna's plans give at least this many effective draws of a parameter, and of a completed trial's estimate.
of_parameters <- 300
of_estimates <- 1000

# The columns of `x` are the intercept, the drug and the centred baseline.
three_visits <- function(name) {
  trial <- read_trial(name, treated = TRUE)
  subjects <- subjects_of(trial)
  x <- cbind(1, subjects$ARM == "Drug", subjects$BASE - mean(subjects$BASE))
  list(x = x, centred = cbind(1, scale(x[, -1], scale = FALSE)), y = wide(trial), all = wide(read_trial(name)), s = last_seen(wide(trial)))
}

# Each subject's means: their own up to visit s, and the strategy's after it. CR and the conditional delta change the
# regressions of later visits on earlier ones, which shifts the means by L22 times a vector, where Sigma = L D L'.
means <- function(strategy, trial, alpha, sigma) {
  own <- trial$centred %*% t(alpha)
  benefit <- outer(trial$x[, 2], alpha[, 2])
  at_last <- function(values) values[cbind(seq_along(trial$s), trial$s)]
  later <- col(own) > trial$s
  lower <- t(chol(sigma) / diag(chol(sigma)))
  fed_forward <- function(by) (later * outer(trial$x[, 2], by)) %*% t(lower)
  own + later * switch(strategy,
    MAR = 0,
    J2R = -benefit,
    CIR = at_last(benefit) - benefit,
    LMCF = at_last(own) - own,
    CR = fed_forward(-solve(lower, alpha[, 2])),
    delta = fed_forward(rep(1, 3))
  )
}

# Pools each scenario's analyses of the last visit. `quantities` names those of `analysis`, with NA for one to leave out.
pooled <- function(method, draws, complete, y, strategies, analysis, quantities) {
  kept <- draws[round(seq(1, nrow(draws), length.out = imputations)), ]
  for (strategy in strategies) {
    analysed <- apply(kept, 1, function(draw) analysis(complete(function(name) c(node(t(draw), name)), y, strategy)))
    for (k in which(!is.na(quantities))) {
      of <- paste0(strategy, ", Week 12, ", quantities[k], " Drug")
      expect_rubin(method, of, analysed[2 * k - 1, ], analysed[2 * k, ], of_estimates, paste(by_jags, "and", base_r))
    }
  }
}
coefficients <- c(effect = "coefficient[Week 12, ARM=Drug]", `alpha[3,3]` = "coefficient[Week 12, BASE]")
strategies <- c("MAR", "CR", "CIR", "LMCF", "delta")

# The continuous families, as in posteriors.R.
skewed <- three_visits("retrieved-skewed")
centres <- colMeans(skewed$y, na.rm = TRUE)
continuous <- function(method, skew, heavy, halfT = TRUE, iterations = 30000) {
  model <- paste("
    for (i in 1:n) {", if (heavy) "d[i] ~ dgamma(nu / 2, nu / 2)" else "d[i] <- 1", "
      ", if (skew) "w[i] ~ dnorm(0, d[i]) T(0, )" else "w[i] <- 0", "
      y[i, 1] ~ dnorm(inprod(a[1, ], x[i, ]) + b[1] * w[i], d[i] * g[1])
      y[i, 2] ~ dnorm(inprod(a[2, ], x[i, ]) + b[2] * w[i] + b21 * y[i, 1], d[i] * g[2])
      y[i, 3] ~ dnorm(inprod(a[3, ], x[i, ]) + b[3] * w[i] + b31 * y[i, 1] + b32 * y[i, 2], d[i] * g[3])
    }
    for (j in 1:3) {
      s[j]", if (halfT) "~ dgamma(0.5, 1e-10)" else "<- 10", "
      g[j] ~ dgamma((j + 1) / 2, s[j] / 2)
      for (k in 1:3) {
        a[j, k] ~ dnorm(0, 1e-6)
        sigma[j, k] <- sum(L[j, ] * L[k, ] / g)
      }
      e[j] ~ dgamma(0.25, 0.25)
      b[j] ~ dnorm(0, 4 * e[j] * g[j] / 9.8696044)
    }
    b21 ~ dnorm(0, s[1] * g[2])
    b31 ~ dnorm(0, s[1] * g[3])
    b32 ~ dnorm(0, s[2] * g[3])
    L[1, 1:3] <- c(1, 0, 0)
    L[2, 1:3] <- c(b21, 1, 0)
    L[3, 1:3] <- c(b31 + b32 * b21, b32, 1)
    u ~ dunif(shares[1], shares[length(shares)])
    nu <- interp.lin(u, shares, nus)
    logNu <- log(nu)
    alpha <- L %*% a
    psi <- L %*% b
    effect <- alpha[3, 2]")
  # The distance is sqrt(2 KL), and KL the entropy of the normal less that of the t with the same covariance.
  distance <- function(nu) {
    t <- 1.5 * log(nu * pi) + lgamma(nu / 2) - lgamma((nu + 3) / 2) + (nu + 3) / 2 * (digamma((nu + 3) / 2) - digamma(nu / 2))
    sqrt(2 * (1.5 * log(2 * pi * exp(1) * nu / (nu - 2)) - t))
  }
  nus <- 2 + exp(seq(log(0.001), log(998), length.out = 400))
  data <- list(n = nrow(skewed$y), x = skewed$centred, y = sweep(skewed$y, 2, centres), nus = nus, shares = 2^(-distance(nus) / distance(10)))
  names <- if (skew || heavy) c(coefficients, if (skew) c(`psi[3]` = "skewness[Week 12]"), if (heavy) c(logNu = "logNu"))
  inits <- list(g = rep(0.1, 3), u = 0.5, b = rep(3, 3))
  posterior(method, model, data, inits, names, iterations, c("alpha", "sigma", "psi", "nu"), of_parameters)
}

# Given k outcomes, W is a t with nu + k df cut off at 0, d given W is gamma, and the rest is normal.
complete_continuous <- function(skew, heavy) {
  function(theta, y, strategy) {
    sigma <- matrix(theta("sigma"), 3)
    psi <- skew * theta("psi")
    nu <- if (heavy) theta("nu") else 1e9
    mean <- means(strategy, skewed, matrix(theta("alpha"), 3) + cbind(centres, 0, 0), sigma)
    missing <- which(is.na(y[, 3]))
    for (i in split(missing, is.na(y[missing, 2]))) {
      seen <- !is.na(y[i[1], ])
      r <- (y - mean)[i, seen, drop = FALSE]
      precision <- solve(sigma[seen, seen])
      df <- nu + sum(seen)
      a <- c(1 + psi[seen] %*% precision %*% psi[seen])
      centre <- c(r %*% precision %*% psi[seen]) / a
      squares <- nu + rowSums(r %*% precision * r) - a * centre^2
      spread <- sqrt(squares / df / a)
      w <- centre - spread * qt(runif(length(i)) * pt(centre / spread, df), df)
      d <- rgamma(length(i), (df + 1) / 2, (squares + a * (w - centre)^2) / 2)
      slopes <- c(precision %*% sigma[seen, 3])
      variance <- sigma[3, 3] - sum(slopes * sigma[seen, 3])
      # The mean that LMCF carries forward is the one given W.
      skewing <- w * psi[if (strategy == "LMCF") skewed$s[i] else 3]
      y[i, 3] <- rnorm(length(i), mean[i, 3] + skewing + (r - outer(w, psi[seen])) %*% slopes, sqrt(variance / d))
    }
    y[, 3]
  }
}
for (family in c("t", "skew-normal", "skew-t")) {
  skew <- family != "t"
  heavy <- family != "skew-normal"
  method <- paste0(family, "-three")
  draws <- continuous(method, skew, heavy)
  complete <- complete_continuous(skew, heavy)
  pooled(method, draws, complete, skewed$y, strategies, ancova(skewed$x), "difference")
  if (heavy) pooled(paste0(family, "-after"), draws, complete, skewed$all, c("J2R", "CIR"), ancova(skewed$x), c("difference", "mean"))
}

# The analyses, after normal imputation. An imputed score is rounded before it meets the bound.
draws <- continuous("", FALSE, FALSE, halfT = FALSE, iterations = 6000)
analysis <- function(method, ...) pooled(method, draws, complete_continuous(FALSE, FALSE), skewed$y, "J2R", ...)
responds <- function(y) round(y) <= 15
analysis("ancova-incomplete", ancova(skewed$x), c("difference", "mean"))
analysis("proportion-incomplete", proportion(skewed$x, responds), c("difference", "mean"))
analysis("logistic-incomplete", logistic(skewed$x, responds), c("difference", "logOddsRatio"))

# The probit families, with R = L L'. A latent innovation is written through its quantile within the category, as in
# posteriors.R. R is the correlation of an inverse-Wishart with 4 df, whose density is |R|^2 / prod (1 - r^2)^2 (Barnard,
# McCulloch and Meng 2000). The ones trick adds it, with the Jacobian of the partial correlation.
ordinal <- three_visits("retrieved-ordinal")
probit <- function(method, y, names) {
  model <- "
    for (i in 1:n) {
      m[i, 1] <- inprod(alpha[1, ], x[i, ])
      m[i, 2] <- inprod(alpha[2, ], x[i, ]) + L[2, 1] * e[i, 1]
      m[i, 3] <- inprod(alpha[3, ], x[i, ]) + L[3, 1] * e[i, 1] + L[3, 2] * e[i, 2]
      for (j in 1:s[i]) {
        below[i, j] <- phi((cut[j, from[i, j]] - m[i, j]) / L[j, j])
        chance[i, j] <- phi((cut[j, to[i, j]] - m[i, j]) / L[j, j]) - below[i, j]
        ones[i, j] ~ dbern(chance[i, j])
        v[i, j] ~ dunif(0, 1)
        e[i, j] <- probit(max(1e-15, min(1 - 1e-15, below[i, j] + v[i, j] * chance[i, j])))
      }
      for (j in (s[i] + 1):3) { e[i, j] <- 0 }
    }
    for (k in 1:3) { r[k] ~ dunif(-1, 1) }
    L[1, 1] <- 1
    L[2, 1] <- r[1]
    L[2, 2] <- sqrt(1 - r[1]^2)
    L[3, 1] <- r[2]
    L[3, 2] <- r[3] * sqrt(1 - r[2]^2)
    L[3, 3] <- sqrt((1 - r[2]^2) * (1 - r[3]^2))
    r32 <- L[2, 1] * L[3, 1] + L[2, 2] * L[3, 2]
    one ~ dbern(((1 - r[3]^2) / (1 - r32^2))^2 * sqrt((1 - r[1]^2) * (1 - r[2]^2)) / 1e6)
    for (k in 1:3) {
      alpha[1, k] ~ dnorm(0, precision[k])
      alpha[2, k] ~ dnorm(L[2, 1] * alpha[1, k], precision[k] / L[2, 2]^2)
      innovation[k] <- (alpha[2, k] - L[2, 1] * alpha[1, k]) / L[2, 2]
      alpha[3, k] ~ dnorm(L[3, 1] * alpha[1, k] + L[3, 2] * innovation[k], precision[k] / L[3, 3]^2)
    }
    for (j in 1:3) {
      for (k in 1:2) { free[j, k] ~ dnorm(0, 0.01) T(0, ) }
      cut[j, 1] <- -100
      cut[j, 2] <- 0
      cut[j, 3] <- min(free[j, ])
      cut[j, 4] <- max(free[j, ])
      cut[j, 5] <- 100
    }
    effect <- alpha[3, 2]"
  # A gap spans every category, and a binary response all but the first.
  top <- ifelse(is.na(y) | y == max(y, na.rm = TRUE), 5, y + 1)
  data <- list(
    n = nrow(y), x = ordinal$centred, s = ordinal$s, from = ifelse(is.na(y), 1, y), to = top, ones = 1 + 0 * top, one = 1,
    precision = 0.25 * c(1, apply(ordinal$x[, -1], 2, var))
  )
  inits <- list(r = rep(0.3, 3), alpha = matrix(0, 3, 3), free = matrix(c(0.7, 1.5), 3, 2, byrow = TRUE))
  names <- c(coefficients, r32 = "correlation[Week 12, Week 8]", names)
  posterior(method, model, data, inits, names, 15000, c("alpha", "r", "cut"), of_parameters)
}

# By rejection: latent values are drawn about the strategy's means until they fall in every observed category.
complete_probit <- function(categories) {
  function(theta, y, strategy) {
    sigma <- diag(3)
    sigma[lower.tri(sigma)] <- sigma[upper.tri(sigma)] <- c(theta("r")[1:2], theta("r32"))
    cuts <- matrix(theta("cut"), 3)
    mean <- means(strategy, ordinal, matrix(theta("alpha"), 3), sigma)
    tries <- 16
    while (anyNA(y[, 3])) {
      i <- rep(which(is.na(y[, 3])), tries)
      z <- mean[i, ] + matrix(rnorm(3 * length(i)), ncol = 3) %*% chol(sigma)
      drawn <- sapply(1:3, function(j) 1 + findInterval(z[, j], cuts[j, 2:categories]))
      fits <- rowSums(drawn != y[i, ], na.rm = TRUE) == 0
      y[i[fits], 3] <- drawn[fits, 3]
      tries <- min(4 * tries, 1e5)
    }
    y[, 3]
  }
}
binary <- function(y) 1 + (y >= 3)
draws <- probit("binary-three", binary(ordinal$y), NULL)
responds <- function(y) y == 2
pooled("binary-three", draws, complete_probit(2), binary(ordinal$y), strategies, logistic(ordinal$x, responds), "difference")
pooled("binary-after", draws, complete_probit(2), binary(ordinal$all), c("J2R", "CIR"), proportion(ordinal$x, responds), c("difference", "mean"))

draws <- probit("ordinal-three", ordinal$y, c(`cut[3,4]` = "cutpoint[Week 12, 3]"))
pooled("ordinal-three", draws, complete_probit(4), ordinal$y, c("MAR", "CR", "CIR"), proportional_odds(ordinal$x), "logOddsRatio")
pooled("ordinal-after", draws, complete_probit(4), ordinal$all, c("J2R", "CIR"), proportion(ordinal$x, function(y) y >= 3), c("difference", "mean"))
write_expected("families")
