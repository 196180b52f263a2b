library(rjags)
by_jags <- paste("JAGS", jags.version())

# Compares posterior means, and returns the draws of those nodes and of `more`. Lacuna's plans give each mean at least
# `effective` effective draws.
posterior <- function(method, model, data, inits, names, iterations, more = NULL, effective = 1000) {
  inits <- c(inits, .RNG.name = "base::Mersenne-Twister", .RNG.seed = 1)
  chain <- jags.model(textConnection(paste("model {", model, "}")), data, inits, n.adapt = 2000, quiet = TRUE)
  update(chain, 3000, progress.bar = "none")
  draws <- coda.samples(chain, unique(c(sub("\\[.*", "", names(names)), more)), iterations, progress.bar = "none")[[1]]
  for (node in names(names)) {
    x <- as.numeric(draws[, node])
    error <- sigmas * sd(x) * sqrt(1 / effectiveSize(x) + 1 / effective)
    # An SD is compared only for the treatment effect, whose posterior is near enough to normal for this error.
    fields <- if (node == "effect") 1:2 else 1
    values <- c(estimate = mean(x), se = sd(x))[fields]
    expect(method, names[[node]], values, c(error, error / sqrt(2))[fields], by_jags)
  }
  invisible(as.matrix(draws))
}

# By draw and element.
node <- function(draws, name) draws[, sub("\\[.*", "", colnames(draws)) == name, drop = FALSE]
