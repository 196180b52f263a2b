# Checks the completed data sets with other people's code. From the checkout: Rscript .ci/imputed.R
# Needs the packages haven and jsonlite.

work <- tempfile()
dir.create(work)
plan <- file.path(work, "plan.yaml")
writeLines(sub("imputations: 1000", "imputations: 50", readLines("examples/plan.yaml")), plan)
for (format in c("csv", "xpt", "json")) {
  arguments <- c("run", plan, "--data", "examples/trial.csv", "--out", work, "--imputed", format)
  stopifnot(system2("./lacuna", shQuote(arguments), stdout = FALSE, stderr = FALSE) == 0)
}

holds <- function(claim, difference, tolerance) {
  cat(sprintf("%s: the largest difference is %.2g\n", claim, difference))
  if (!isTRUE(difference <= tolerance)) stop("That is more than ", tolerance, call. = FALSE)
}

csv <- read.csv(file.path(work, "imputed.csv"))
stopifnot(nrow(csv) == 4 * 50 * 200 * 4)
difference_from <- function(table, other) {
  text <- vapply(table, is.character, TRUE)
  stopifnot(identical(names(other), names(table)), nrow(other) == nrow(table), all(other[text] == table[text]))
  max(abs(as.matrix(other[!text]) - as.matrix(table[!text])))
}

xpt <- as.data.frame(haven::read_xpt(file.path(work, "imputed.xpt")))
json <- jsonlite::read_json(file.path(work, "imputed.json"))
columns <- lapply(seq_along(json$columns), function(k) unlist(lapply(json$rows, `[[`, k)))
names(columns) <- vapply(json$columns, `[[`, "", "name")
stopifnot(json$records == nrow(csv))
holds("haven reads the XPT as jsonlite reads the Dataset-JSON", difference_from(xpt, as.data.frame(columns)), 0)
# R's own parser can miss the last bit of a decimal number.
holds("haven reads the XPT as R reads the CSV", difference_from(csv, xpt), 1e-14)

# Rubin (1987), with the degrees of freedom of Barnard and Rubin (1999).
pool <- function(rows) {
  rows$TRTP <- relevel(factor(rows$TRTP), "Placebo")
  fits <- lapply(split(rows, rows$IMPNUM), function(one) lm(CHG ~ TRTP + BASE + SEX, one))
  estimates <- vapply(fits, function(fit) coef(fit)[["TRTPActive"]], 0)
  within <- mean(vapply(fits, function(fit) vcov(fit)["TRTPActive", "TRTPActive"], 0))
  m <- length(fits)
  total <- within + (1 + 1 / m) * var(estimates)
  lambda <- 1 - within / total
  complete <- fits[[1]]$df.residual
  df <- 1 / (lambda^2 / (m - 1) + (complete + 3) / (complete * (complete + 1) * (1 - lambda)))
  estimate <- mean(estimates)
  se <- sqrt(total)
  c(estimate = estimate, se = se, df = df, lower = estimate - qt(0.975, df) * se,
    upper = estimate + qt(0.975, df) * se, p = 2 * pt(-abs(estimate / se), df))
}

ours <- subset(read.csv(file.path(work, "results.csv")), kind == "difference")
stopifnot(nrow(ours) == 16)
theirs <- t(mapply(function(s, v) pool(subset(csv, SCENARIO == s & AVISIT == v)), ours$scenario, ours$visit))
for (field in colnames(theirs)) {
  holds(paste("lm() and Rubin's rules give our", field), max(abs(theirs[, field] - ours[[field]])), 1e-8)
}
