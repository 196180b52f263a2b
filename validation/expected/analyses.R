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

# Sandwiches, weights and a margin.
of_arm <- function(fit, covariance) c(estimate = coef(fit)[["ARMDrug"]], se = sqrt(covariance["ARMDrug", "ARMDrug"]))
linear <- lm(Y ~ ARM + BASE + SITE, last)
for (type in paste0("HC", 0:3)) {
  expect(type, difference("MAR"), of_arm(linear, sandwich::vcovHC(linear, type)), 1e-6, version("sandwich"))
}
odds <- glm(Y >= 3 ~ ARM + BASE + SITE, binomial(), last, epsilon = 1e-14)
expect("logistic-HC3", "MAR, Week 8, logOddsRatio Drug", of_arm(odds, sandwich::vcovHC(odds, "HC3")), 1e-6, version("sandwich"))
weighted <- update(linear, weights = BASE)
expect("weights", difference("MAR"), of_arm(weighted, vcov(weighted)), 1e-6, paste(base_r, "lm"))
plain <- of_arm(linear, vcov(linear))
df <- linear$df.residual * (linear$df.residual + 1) / (linear$df.residual + 3)
expect("margin", difference("MAR"), c(p = pt((plain[["estimate"]] - 0.8) / plain[["se"]], df)), 1e-7, paste(base_r, "lm"))

# The causal model's conditional means, at nlme's fit to a trial with dropout but no gaps.
local({
  trial <- read_trial("monotone")
  y <- wide(trial)
  subjects <- subjects_of(trial)
  p <- ncol(y)
  fit <- fit_gls(by_visit, trial)
  sigma <- unclass(nlme::getVarCov(fit, individual = which(last_seen(y) == p)[1]))
  own <- matrix(predict(fit, trial), ncol = p, byrow = TRUE)
  reference <- matrix(predict(fit, transform(trial, ARM = factor("Placebo", levels(ARM)))), ncol = p, byrow = TRUE)
  weeks <- as.numeric(sub("Week ", "", levels(trial$VISIT)))
  final <- sapply(seq_len(nrow(y)), function(i) {
    s <- last_seen(y)[i]
    if (s == p) return(y[i, p])
    kept <- 0.8 * 0.9^(weeks[p] - weeks[s]) * (own - reference)[i, s]
    reference[i, p] + kept + sigma[p, 1:s] %*% solve(sigma[1:s, 1:s], (y - own)[i, 1:s])
  })
  value <- c(estimate = coef(lm(final ~ ARM + BASE, subjects))[["ARMDrug"]])
  expect("CAUSAL", difference("CAUSAL", levels(trial$VISIT)[p]), value, 1e-4, paste("its formula and", version("nlme")))
})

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
