source("common.R")
needs("rbmi")

trial <- antidepressant()
variables <- function(covariates) {
  rbmi::set_vars(subjid = "PATIENT", visit = "VISIT", group = "THERAPY", outcome = "CHANGE", covariates = covariates)
}

# Each dropout's event is the visit after the last observed one.
gone <- ave(is.na(trial$CHANGE), trial$PATIENT, FUN = function(missing) rev(cumprod(rev(missing)))) == 1
events <- trial[gone, c("PATIENT", "VISIT")]
events <- transform(events[!duplicated(events$PATIENT), ], strategy = "JR")

analyse_with <- function(method) {
  draws <- rbmi::draws(trial, events, variables(c("BASVAL*VISIT", "THERAPY*VISIT")), method, quiet = TRUE)
  completed <- rbmi::impute(draws, references = c(PLACEBO = "PLACEBO", DRUG = "PLACEBO"))
  rbmi::pool(rbmi::analyse(completed, vars = variables("BASVAL")))
}
