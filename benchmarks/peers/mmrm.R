source("common.R")
needs("mmrm")

trial <- na.omit(antidepressant())
fit <- function() mmrm::mmrm(CHANGE ~ (BASVAL + THERAPY) * VISIT + us(VISIT | PATIENT), trial)
invisible(fit())
report("fit", median_cpu_seconds(function() for (k in 1:10) fit(), 5) / 10)
