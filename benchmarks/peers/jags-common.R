source("common.R")
needs("rjags", "coda")
rjags::load.module("glm", quiet = TRUE)

# CPU seconds for each effective draw of the slowest of the monitored values. Compiling and burn-in are not timed.
seconds_per_effective_draw <- function(model, data, inits, monitored, iterations) {
  inits <- c(inits, .RNG.name = "base::Mersenne-Twister", .RNG.seed = 1)
  chain <- rjags::jags.model(textConnection(model), data, inits, n.adapt = 1000, quiet = TRUE)
  seconds <- cpu_seconds(draws <- rjags::coda.samples(chain, monitored, iterations, progress.bar = "none"))
  varying <- draws[[1]][, apply(draws[[1]], 2, sd) > 0, drop = FALSE]
  seconds / min(coda::effectiveSize(varying))
}
