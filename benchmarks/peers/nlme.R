source("common.R")
needs("nlme")

rows <- na.omit(read.csv(file.path(data_dir, "crossover_real.csv")))
fit <- function(terms) nlme::lme(reformulate(terms, "y"), rows, ~ 1 | subject, method = "ML")
terms <- c("factor(period)", "treatment", "response")

restricted <- function() nlme::lme(reformulate(terms, "y"), rows, ~ 1 | subject / period, method = "REML")

# The fit, the three refits that its likelihood-ratio tests need, and the REML fit behind the estimates.
analyse <- function() c(list(fit(terms), restricted()), lapply(1:3, function(k) fit(terms[-k])))
invisible(analyse())
report("analysis", median_cpu_seconds(function() for (k in 1:5) analyse(), 5) / 5)
