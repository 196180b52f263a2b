source("common.R")
needs("rjags", "coda")
rjags::load.module("glm", quiet = TRUE)

# CPU seconds for each effective draw of the slowest of the monitored values. Compiling and burn-in are not timed.
seconds_per_effective_draw <- function(model, data, inits, monitored, iterations) {
  inits <- c(inits, .RNG.name = "base::Mersenne-Twister", .RNG.seed = 1)
  chain <- rjags::jags.model(textConnection(model), data, inits, n.adapt = 1000, quiet = TRUE)
  seconds <- cpu_seconds(draws <- rjags::coda.samples(chain, monitored, iterations, progress.bar = "none"))
  varying <- draws[[1]][, apply(draws[[1]], 2, sd) > 0, drop = FALSE]
  seconds / min(apply(varying, 2, effective_size))
}

# From 128 block means, as Lacuna does. On the raw draws, coda's short autoregression misses a faint slow component.
effective_size <- function(draws) {
  blocks <- colMeans(matrix(draws, ncol = 128))
  var(draws) / var(blocks) * coda::effectiveSize(blocks)
}
