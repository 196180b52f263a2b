source("common.R")
library(rbmi)
set.seed(1)
trial <- read_trial("continuous")
y <- wide(trial)
subjects <- subjects_of(trial)
p <- ncol(y)
s <- last_seen(y)
visits <- levels(trial$VISIT)
dropouts <- data.frame(ID = subjects$ID, VISIT = visits[s + 1])[s < p, ]

variables <- function(covariates) set_vars(subjid = "ID", visit = "VISIT", outcome = "Y", group = "ARM", covariates = covariates)
draw <- function(method, events = transform(dropouts, strategy = "JR")) {
  draws(trial, events, variables(c("BASE*VISIT", "ARM*VISIT")), method, quiet = TRUE)
}
complete <- function(fits, strategy = NULL) {
  changed <- if (!is.null(strategy)) data.frame(ID = dropouts$ID, strategy)
  impute(fits, c(Placebo = "Placebo", Drug = "Placebo"), changed)
}
analyses <- function(completed, delta = NULL) analyse(completed, vars = variables("BASE"), visits = "Week 8", delta = delta)
effect <- function(analysed, ...) pool(analysed, ...)$pars[["trt_Week 8"]]
estimate_se <- function(pooled) c(estimate = pooled$est, se = pooled$se)
in_drug <- function(template, times = 1) transform(template, delta = times * delta * (ARM == "Drug"))

jackknife <- method_condmean(type = "jackknife")
fits <- draw(jackknife)
exact <- function(method, analysed) expect(method, difference(method), estimate_se(effect(analysed)), 1e-3, version("rbmi"))
for (rule in c("MAR", "J2R", "CR", "CIR", "LMCF")) exact(rule, analyses(complete(fits, sub("J2R", "JR", rule))))
mar <- complete(fits, "MAR")
unit <- delta_template(mar, delta = rep(1, p), dlag = c(1, rep(0, p - 1)))
exact("delta", analyses(mar, in_drug(unit, 3)))
exact("lag", analyses(mar, in_drug(delta_template(mar, delta = 1:4, dlag = c(1, 0.5, 0.25, 0)))))
tipping <- uniroot(function(delta) effect(analyses(mar, in_drug(unit, delta)))$pvalue - 0.05, c(0, 12), tol = 1e-5)
expect("tipping", "tipping point MAR", c(delta = tipping$root), 0.005, paste("a search over", version("rbmi")))

# Every fourth subject has an event at Week 6, whether or not outcomes follow.
events <- data.frame(ID = subjects$ID[seq(1, nrow(y), 4)], VISIT = "Week 6", strategy = c("JR", "CR", "CIR", "MAR"))
write.csv(events, file.path(resources, "events.csv"), row.names = FALSE, quote = FALSE)
exact("events", analyses(complete(draw(jackknife, events))))

# Tang's (2016) rules shift the conditional means under MAR by L22 times a vector, where Sigma = L D L'.
fit <- fit_mmrm(trial)
sigma <- mmrm::VarCorr(fit)
lower <- t(chol(sigma) / diag(chol(sigma)))
means <- matrix(model.matrix(delete.response(terms(by_visit)), trial) %*% coef(fit), ncol = p, byrow = TRUE)
benefit <- coef(fit)[["ARMDrug"]] + c(0, coef(fit)[paste0("VISIT", visits[-1], ":ARMDrug")])
sequential <- solve(lower, benefit)
shifted <- function(method, by) {
  final <- sapply(seq_len(nrow(y)), function(i) {
    seen <- !is.na(y[i, ])
    expected <- means[i, p] + sigma[p, seen] %*% solve(sigma[seen, seen], (y - means)[i, seen])
    expected + (subjects$ARM[i] == "Drug") * sum((lower[p, ] * by)[seq_len(p) > s[i]])
  })
  value <- c(estimate = coef(lm(final ~ ARM + BASE, subjects))[["ARMDrug"]])
  expect(method, difference(method), value, 1e-4, paste("Tang's formula and", version("mmrm")))
}
stopifnot(any(sequential[-1] * benefit[p] < 0))
shifted("ECR", -0.4 * sequential)
shifted("MCR", -sequential * (sequential * benefit[p] >= 0))
shifted("conditional", rep(3, p))

# Lacuna's plans make ten times as many draws.
m <- 600
random <- function(method, analysed, errors, ...) {
  pooled <- effect(analysed, ...)
  estimates <- sapply(analysed$results, function(one) one[["trt_Week 8"]]$est)
  tolerance <- pmax(1e-3, sigmas * sqrt(1.1) * errors(sd(estimates), pooled$se))
  expect(method[1], difference(method[2]), estimate_se(pooled), tolerance, version("rbmi"))
}
rubin <- function(sd, se) c(sd / sqrt(m), sd^2 / se / sqrt(2 * m))
# rbmi's prior scale is the REML estimate, which the plan in Catalogue.java repeats.
print(round(sigma, 1))
fits <- draw(method_bayes(n_samples = m, control = control_bayes(thin = 5)))
random(c("bayes", "MAR"), analyses(complete(fits, "MAR")), rubin)
random(c("bayes", "J2R"), analyses(complete(fits)), rubin)
random(c("approximate-bayes", "J2R"), analyses(complete(draw(method_approxbayes(n_samples = m)))), rubin)
bootstrap <- analyses(complete(draw(method_condmean(n_samples = m))))
random(c("bootstrap", "J2R"), bootstrap, function(sd, se) c(0, se / sqrt(2 * m)), type = "normal")
random(c("bootstrap-ml", "J2R"), analyses(complete(draw(method_bmlmi(B = m, D = 2)))), function(sd, se) c(sd, sd^2 / se / sqrt(2)) / sqrt(m))

# The numbers are those in Catalogue.java.
estimates <- c(1.2, 1.9, 0.8, 1.5, 1.1)
errors <- sqrt(c(0.30, 0.34, 0.28, 0.36, 0.31))
pooled <- rbmi:::rubin_rules(estimates, errors, 20)
expect("rubin", "barnard-rubin", c(estimate = pooled$est_point, se = sqrt(pooled$var_t), df = pooled$df), 1e-6, version("rbmi"))
expect("rubin", "rubin", c(df = rbmi:::rubin_rules(estimates, errors, Inf)$df), 1e-6, version("rbmi"))
write_expected("imputation")
