# Writes the trials that `lacuna simulate` cannot draw, or whose shape a closed form needs.
source("common.R")
set.seed(1)

# `y` is by subject and visit. Further columns are by subject, or by subject and visit.
write_trial <- function(name, y, ...) {
  long <- data.frame(lapply(list(ID = ids(nrow(y)), ...), function(column) rep_len(column, length(y))),
    VISIT = paste("Week", 4 * c(col(y))), VISITN = c(col(y)), Y = c(y)
  )
  write_resource(name, na.omit(long[order(long$ID), ]))
}
write_resource <- function(name, table) write.csv(table, file.path(resources, paste0(name, ".csv")), row.names = FALSE, quote = FALSE)
ids <- function(n) sprintf("SIM-%03d", seq_len(n))
normals <- function(n, correlation) matrix(rnorm(3 * n), n) %*% chol(correlation + diag(1 - correlation, 3))

# Nearly half have an event. Most of those with one at Week 8 are still seen there, and miss Week 12 if that outcome was
# high: an imputation that does not learn from it is then biased in one direction. Only subjects with no event have gaps.
with_events <- function(name, y, arm, base, high) {
  n <- nrow(y)
  event <- sample(2:4, n, TRUE, c(0.35, 0.1, 0.55))
  after <- col(y) >= event
  y[event == 2 & y[, 2] >= high | event == 3, 3] <- NA
  y[event == 2 & runif(n) < 0.15, 2] <- NA
  gaps <- sample(which(event == 4), 4)
  y[cbind(gaps, c(1, 2, 2, 2))] <- NA
  write_trial(name, y, ARM = arm, BASE = base, TREATED = ifelse(after, "N", "Y"))
  write_resource(paste0(name, "-events"), data.frame(ID = ids(n), VISIT = paste("Week", 4 * event))[event < 4, ])
}
n <- 80
drug <- rep(0:1, n / 2)
arm <- c("Placebo", "Drug")[drug + 1]
base <- round(rnorm(n, 30, 5))

skewed <- (outer(abs(rnorm(n)), c(2, 7, 7)) + 2.5 * normals(n, 0.4)) / sqrt(rgamma(n, 2.5, 2.5))
with_events("retrieved-skewed", round(outer(base, c(0.6, 0.5, 0.4)) - outer(drug, c(2, 3, 4)) + skewed), arm, base, 17)

latent <- outer(base - 30, c(0.08, 0.06, 0.05)) - outer(drug - 0.5, c(0.4, 0.6, 0.8)) + normals(n, 0.75)
with_events("retrieved-ordinal", matrix(1 + findInterval(latent, c(-0.8, 0, 0.8)), n), arm, base, 3)

# Small, with much dropout and no gaps, so that a bootstrap and a posterior differ and both have closed forms.
n <- 36
y <- round(outer(base[1:n], c(0.6, 0.5, 0.4)) - outer(drug[1:n], c(2, 3, 4)) + 4 * normals(n, 0.5), 1)
y[col(y) > rep(c(3, 1, 3, 2, 3, 1, 3, 2, 3), each = 4)] <- NA
write_trial("monotone", y, ARM = arm[1:n], BASE = base[1:n])
