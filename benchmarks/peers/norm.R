source("common.R")
needs("norm")

trial <- by_subject(antidepressant(), "CHANGE")
prepared <- norm::prelim.norm(cbind(trial$x, trial$y))
start <- norm::em.norm(prepared, showits = FALSE)
norm::rngseed(1)
steps <- 100000
report("iteration", median_cpu_seconds(function() norm::da.norm(prepared, start, steps = steps)) / steps)
