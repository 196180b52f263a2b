# Each script here writes one table of expected values, using nothing of Lacuna's. See docs/validation.md.
resources <- "../src/main/resources/dev/lacuna/validation/methods"
rows <- NULL

version <- function(package) paste(package, packageVersion(package))
base_r <- paste("R", getRversion())

# `values` are named for fields. The quantities are named as in Quantities.java.
expect <- function(method, of, values, tolerance, from) {
  rows <<- rbind(rows, data.frame(
    method, quantity = paste0(of, ": ", names(values)),
    expected = signif(unname(values), 8), tolerance = signif(unname(tolerance), 2), from
  ))
}
write_expected <- function(name) write.csv(rows, file.path(resources, paste0("expected-", name, ".csv")), row.names = FALSE)
difference <- function(scenario, visit = "Week 8") paste0(scenario, ", ", visit, ", difference Drug")

# Monte Carlo values may differ by this many standard errors of their difference.
sigmas <- 4.5

# A row for every subject at every visit. With `treated`, outcomes after an event count as missing.
read_trial <- function(name, treated = FALSE) {
  seen <- read.csv(file.path(resources, paste0(name, ".csv")), stringsAsFactors = TRUE)
  if (treated) seen$Y[seen$TREATED == "N"] <- NA
  visits <- as.character(unique(seen$VISIT[order(seen$VISITN)]))
  subjects <- unique(seen[setdiff(names(seen), c("VISIT", "VISITN", "TREATED", "Y"))])
  grid <- merge(subjects, data.frame(VISIT = factor(visits, visits)))
  all <- merge(grid, seen[c("ID", "VISIT", "Y")], all.x = TRUE)
  all$ARM <- relevel(all$ARM, "Placebo")
  all[order(all$ID, all$VISIT), ]
}
wide <- function(trial) matrix(trial$Y, ncol = nlevels(trial$VISIT), byrow = TRUE)
subjects_of <- function(trial) trial[!duplicated(trial$ID), ]
last_seen <- function(y) apply(!is.na(y), 1, function(seen) max(0, which(seen)))

by_visit <- Y ~ VISIT * (ARM + BASE)
fit_mmrm <- function(trial, covariance = "us(VISIT | ID)", mean = by_visit, ...) {
  mmrm::mmrm(update(mean, paste("~ . +", covariance)), trial, optimizer = "nlminb", ...)
}
fit_gls <- function(mean, trial) {
  nlme::gls(mean, transform(trial, J = as.integer(VISIT)), nlme::corSymm(form = ~ J | ID), nlme::varIdent(form = ~ 1 | VISIT),
    na.action = na.omit, control = nlme::glsControl(opt = "optim", msTol = 1e-15, msMaxIter = 1000)
  )
}
