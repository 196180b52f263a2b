# Analyses of a trial with nothing missing, for which every imputation gives the same result.
source("common.R")
source("pooling.R")
trial <- read_trial("complete")
last <- subset(trial, VISIT == "Week 8")
x <- model.matrix(~ ARM + BASE + SITE, last)
drug <- "MAR, Week 8, mean Drug"

analysed <- logistic(x, function(y) y >= 3)(last$Y)
expect("logistic", difference("MAR"), c(se = sqrt(analysed[2])), 1e-6, paste(base_r, "glm"))
analysed <- ancova(x)(last$Y)
expect("counterfactual", drug, c(estimate = analysed[3], se = sqrt(analysed[4])), 1e-6, paste(base_r, "lm"))

# The MMRM. Satterthwaite's df c come from numerical derivatives in the covariance's three entries, at nlme's fit.
# Barnard and Rubin's are then c (c + 1) / (c + 3).
terms <- ~ VISIT * ARM + BASE + SITE
fit <- fit_gls(update(terms, Y ~ .), trial)
x <- model.matrix(terms, trial)
weight <- function(entries) diag(nrow(last)) %x% solve(matrix(entries[c(1, 2, 2, 3)], 2))
restricted <- function(entries) {
  w <- weight(entries)
  information <- t(x) %*% w %*% x
  r <- trial$Y - x %*% solve(information, t(x) %*% w %*% trial$Y)
  c(determinant(w)$modulus - determinant(information)$modulus - t(r) %*% w %*% r) / 2
}
entries <- c(nlme::getVarCov(fit))[-2]
covariance <- solve(-numDeriv::hessian(restricted, entries))
contrast <- function(of, weights) {
  variance <- c(weights %*% vcov(fit) %*% weights)
  gradient <- numDeriv::grad(function(at) c(weights %*% solve(t(x) %*% weight(at) %*% x, weights)), entries)
  df <- 2 * variance^2 / c(gradient %*% covariance %*% gradient)
  values <- c(estimate = sum(weights * coef(fit)), se = sqrt(variance), df = df * (df + 1) / (df + 3))
  expect("mmrm", of, values, c(1e-5, 1e-5, 0.01), version("nlme"))
}
all_in <- function(arm) colMeans(model.matrix(terms, transform(last, ARM = factor(arm, levels(ARM)))))
contrast(difference("MAR"), all_in("Drug") - all_in("Placebo"))
contrast(drug, all_in("Drug"))
write_expected("analyses")
