source("rbmi-common.R")
needs("rstan")

bayes <- function(n) {
  suppressWarnings(analyse_with(rbmi::method_bayes(n_samples = n, control = rbmi::control_bayes(thin = 1))))
}
invisible(bayes(10)) # compiles the Stan model, which is not timed

# The cost of further imputations, which leaves out rbmi's start, REML fit and warm-up.
report("imputation", (cpu_seconds(bayes(1100)) - cpu_seconds(bayes(100))) / 1000)
