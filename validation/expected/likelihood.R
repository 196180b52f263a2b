source("common.R")
trial <- read_trial("continuous")

reml <- function(method, fit) {
  effect <- mmrm::df_1d(fit, as.numeric(names(coef(fit)) %in% c("ARMDrug", "VISITWeek 8:ARMDrug")))
  values <- c(estimate = effect$est, se = effect$se, df = effect$df)
  expect(method, difference("MAR"), values, c(1e-4 * effect$se, 1e-4 * effect$se, 0.01), version("mmrm"))
}
for (structure in c("us", "cs", "csh", "ar1", "ar1h", "toep", "toeph", "ad", "adh")) {
  fit <- fit_mmrm(trial, paste0(structure, "(VISIT | ID)"))
  reml(structure, fit)
  expect(structure, "fit", c(logLikelihood = as.numeric(logLik(fit))), 1e-4, version("mmrm"))
}
reml("kenward-roger", fit_mmrm(trial, method = "Kenward-Roger", vcov = "Kenward-Roger-Linear"))
reml("by-arm", fit_mmrm(trial, "us(VISIT | ARM / ID)"))
reml("common", fit_mmrm(trial, mean = Y ~ VISIT * ARM + BASE))
reml("log", fit_mmrm(transform(trial, Y = log(Y))))

y <- wide(trial)
prepared <- norm::prelim.norm(y)
ml <- norm::getparam.norm(prepared, norm::em.norm(prepared, criterion = 1e-12, showits = FALSE))
patterns <- split(seq_len(nrow(y)), apply(is.na(y), 1, paste, collapse = ""))
little <- rowSums(sapply(patterns, function(i) {
  seen <- !is.na(y[i[1], ])
  c(length(i) * mahalanobis(colMeans(y[i, seen, drop = FALSE]), ml$mu[seen], ml$sigma[seen, seen, drop = FALSE]), sum(seen))
}))
expect("little", "test mcar", c(statistic = little[1], df = little[2] - ncol(y)), c(1e-3, 0), paste("Little's formula and", version("norm")))

# With nothing missing, every imputation gives the same analysis.
last <- subset(read_trial("complete"), VISIT == "Week 8")
ancova <- lm(Y ~ ARM + BASE + SITE, last)
estimate_se <- function(row) c(estimate = unname(row[1]), se = unname(row[2]))
expect("ancova", difference("MAR"), estimate_se(coef(summary(ancova))["ARMDrug", ]), 1e-6, paste(base_r, "lm"))
for (weights in c("equal", "proportional")) {
  means <- summary(emmeans::emmeans(ancova, "ARM", weights = weights))
  expect(weights, "MAR, Week 8, mean Drug", c(estimate = means$emmean[2], se = means$SE[2]), 1e-6, version("emmeans"))
}
shares <- tapply(last$Y >= 3, last$ARM, mean)
wald <- c(estimate = shares[[2]] - shares[[1]], se = sqrt(sum(shares * (1 - shares) / table(last$ARM))))
expect("proportion", difference("MAR"), wald, 1e-6, "closed form")
logistic <- glm(Y >= 3 ~ ARM + BASE + SITE, binomial, last, control = list(epsilon = 1e-14))
odds_ratio <- "MAR, Week 8, logOddsRatio Drug"
expect("logistic", odds_ratio, estimate_se(coef(summary(logistic))["ARMDrug", ]), 1e-6, paste(base_r, "glm"))
risk <- function(arm) mean(predict(logistic, transform(last, ARM = arm), type = "response"))
expect("logistic", difference("MAR"), c(estimate = risk("Drug") - risk("Placebo")), 1e-6, paste(base_r, "glm"))
polr <- MASS::polr(factor(Y) ~ ARM + scale(BASE) + SITE, last, Hess = TRUE, control = list(reltol = 1e-14))
expect("proportional-odds", odds_ratio, estimate_se(coef(summary(polr))["ARMDrug", ]), 1e-5, version("MASS"))

crossover <- na.omit(all <- read.csv(file.path(resources, "crossover.csv")))
mixed <- function(data, mean = Y ~ factor(PERIOD) + relevel(factor(ARM), "Placebo") + TIME) {
  nlme::lme(mean, data, ~ 1 | ID, method = "ML", control = nlme::lmeControl(niterEM = 200))
}
high <- function(fit) {
  at <- grep("High", names(nlme::fixef(fit)))
  c(estimate = nlme::fixef(fit)[[at]], se = sqrt(vcov(fit)[at, at]))
}
fit <- mixed(crossover)
exact <- high(fit)
restricted <- lme4::lmer(
  Y ~ factor(PERIOD) + relevel(factor(ARM), "Placebo") + TIME + (1 | ID) + (1 | ID:PERIOD), crossover,
  control = lme4::lmerControl("bobyqa", optCtrl = list(rhoend = 1e-10))
)
# This trial's subject-by-period variance is estimated as 0, so it is dropped.
stopifnot(lme4::VarCorr(restricted)[["ID:PERIOD"]] < 1e-8)
restricted <- update(restricted, . ~ . - (1 | ID:PERIOD))
weights <- as.numeric(grepl("High", names(lme4::fixef(restricted))))
adjusted <- pbkrtest::vcovAdj(restricted)
kenward_roger <- c(
  estimate = sum(weights * lme4::fixef(restricted)), se = sqrt(sum(weights * (adjusted %*% weights))),
  df = pbkrtest::Lb_ddf(weights, vcov(restricted), adjusted)
)
expect("crossover", "MAR, all, difference High", kenward_roger, c(1e-4, 1e-4, 0.01), version("pbkrtest"))
expect("crossover", "contrast[treatment, High, Placebo]", exact, 1e-4, version("nlme"))
expect("crossover", "fit", c(aic = AIC(fit), bic = BIC(fit)), 1e-4, version("nlme"))
ratio <- 2 * as.numeric(logLik(fit) - logLik(mixed(crossover, Y ~ factor(PERIOD) + TIME)))
expect("crossover", "test treatment", c(statistic = ratio), 1e-4, version("nlme"))
completers <- subset(crossover, !ID %in% all$ID[is.na(all$Y)])
expect("complete-case", "contrast[treatment, High, Placebo, complete-case]", high(mixed(completers)), 1e-4, version("nlme"))
# These two only approach the exact fit, and matching is not the same estimator.
expect("mcem", "MAR, all, difference High", exact, 0.05 * exact[["se"]], paste("the exact fit of", version("nlme")))
expect(
  "matching", "contrast[treatment, High, Placebo, predictive-mean-matching]", exact, c(0.5, 0.15) * exact[["se"]],
  paste("the exact fit of", version("nlme"))
)
write_expected("likelihood")
