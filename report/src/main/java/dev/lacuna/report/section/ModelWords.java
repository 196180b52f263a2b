package dev.lacuna.report.section;

import dev.lacuna.engine.plan.Covariance;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.Prior;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.trial.Covariate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The imputation model and its prior, in words. */
public final class ModelWords {
    private static final String HEAVY =
            " Its tails are heavy: each subject has a weight, which is low if their outcomes are"
                    + " far from the rest, and their imputed values then vary more.";
    private static final String SKEWED =
            " It is skewed, by an amount for each visit that is the same in every arm, so an"
                    + " arm’s effect is still a difference in means.";
    private static final String SCALE = " The scale matrix is unstructured, and the same in every arm.";

    private ModelWords() {}

    static String model(Content content) {
        ModelSpec model = content.plan().model();
        String outcome = content.outcome();
        return switch (model.family()) {
            case NORMAL ->
                outcome + " is multivariate normal over the visits (a mixed model for repeated measures). "
                        + covariance(content) + mean(content);
            case T -> outcome + " is multivariate t over the visits." + HEAVY + SCALE + mean(content);
            case SKEW_NORMAL ->
                outcome + " is multivariate skew-normal over the visits." + SKEWED + SCALE + mean(content);
            case SKEW_T ->
                outcome + " is multivariate skew-t over the visits." + HEAVY + SKEWED + SCALE + mean(content);
            case LATENT_GROWTH -> GrowthWords.model(content);
            case CROSSOVER -> CrossoverWords.model(content);
            case BINARY ->
                "Multivariate probit: a response, meaning "
                        + AnalysisWords.response(outcome, Objects.requireNonNull(model.response()))
                        + ", occurs when a latent normal value is above 0. The latent values have an unstructured"
                        + " correlation over the visits." + mean(content);
            case ORDINAL ->
                "Multivariate ordinal probit: the categories of " + outcome + " (" + categories(model)
                        + ") are cut from a latent normal value, with cut-points for each visit. The latent values"
                        + " have an unstructured correlation over the visits." + mean(content);
        };
    }

    private static String mean(Content content) {
        ModelSpec model = content.plan().model();
        var terms = new ArrayList<>(List.of("an intercept", "the arm"));
        terms.addAll(model.covariates());
        String common = model.commonCovariates().isEmpty()
                ? ""
                : " All visits share one effect of " + Prose.list(model.commonCovariates()) + ".";
        var varying = new ArrayList<String>();
        for (Covariate covariate : content.trial().covariates()) {
            if (covariate instanceof Covariate.Varying) {
                varying.add(covariate.name());
            }
        }
        return " The mean has " + Prose.list(terms) + ", each with its own effect at each visit." + common
                + (varying.isEmpty() ? "" : " The values of " + Prose.list(varying) + " vary with time.");
    }

    static String prior(Content content) {
        if (content.isGrowth()) {
            return GrowthWords.prior(content);
        }
        ModelSpec model = content.plan().model();
        Prior prior = model.prior();
        String wishart = "inverse-Wishart with " + Numbers.exact(Objects.requireNonNullElse(prior.df(), 0.0))
                + " degrees of freedom";
        boolean hasCommon = !model.commonCovariates().isEmpty();
        if (!model.family().isCategorical()) {
            boolean jeffreys = Objects.requireNonNullElse(prior.df(), 0.0) == 0 && isZero(prior.scale());
            String spread = jeffreys
                    ? "has Jeffreys’ non-informative prior"
                    : "is " + wishart + " and a scale of " + matrix(prior.scale());
            if (prior.scale() instanceof Prior.Values.HalfT halfT) {
                spread = "has Huang and Wand’s prior: " + wishart + ", mixed so that each SD is half-t with a scale of "
                        + Numbers.fixed(halfT.scale(), Numbers.threeDigits(halfT.scale()));
            }
            return (model.family() == ModelSpec.Family.NORMAL ? "The covariance " : "The scale matrix ") + spread + ". "
                    + coefficients(prior)
                    + (hasCommon && !isZero(prior.precision()) ? " Those shared by all visits are flat." : "")
                    + shape(model.family());
        }
        double power = Objects.requireNonNullElse(prior.determinantPower(), 0.0);
        return "The correlation is that of an " + wishart
                + (power == 0 ? ". " : ", weighted by its determinant to the power " + Numbers.exact(power) + ". ")
                + coefficients(prior)
                + (hasCommon
                        ? " Those shared by all visits are normal about 0, with SD 10 for each SD of their column."
                        : "")
                + cutpoints(prior.cutpointVariance());
    }

    private static String shape(ModelSpec.Family family) {
        boolean skewed = family == ModelSpec.Family.SKEW_NORMAL || family == ModelSpec.Family.SKEW_T;
        boolean heavy = family == ModelSpec.Family.T || family == ModelSpec.Family.SKEW_T;
        return (skewed ? " Each visit’s skewness has a wide t prior about 0." : "")
                + (heavy
                        ? " The tails’ degrees of freedom have a penalised-complexity prior, with half of it below 10."
                        : "");
    }

    private static String structure(Covariance covariance) {
        return switch (covariance) {
            case US -> "unstructured";
            case AR1 -> "first-order autoregressive";
            case AR1H -> "heterogeneous first-order autoregressive";
            case CS -> "compound-symmetric";
            case CSH -> "heterogeneous compound-symmetric";
            case TOEP -> "Toeplitz";
            case TOEPH -> "heterogeneous Toeplitz";
            case AD -> "first-order ante-dependent";
            case ADH -> "heterogeneous first-order ante-dependent";
        };
    }

    private static String covariance(Content content) {
        ModelSpec model = content.plan().model();
        Covariance first = model.covariance().get(0);
        Covariance fitted = Objects.requireNonNullElse(content.results().fit().covariance(), first);
        return "The covariance is " + structure(fitted)
                + (fitted == first ? "" : " (the first in the plan’s list that could be fitted)")
                + (model.covarianceByArm() ? ", and each arm has its own." : ", and the same in every arm.");
    }

    private static String categories(ModelSpec model) {
        var names = new ArrayList<String>();
        for (List<String> levels : Objects.requireNonNull(model.categories())) {
            names.add(String.join(" or ", levels));
        }
        return "in order: " + String.join("; ", names);
    }

    private static String coefficients(Prior prior) {
        if (isZero(prior.precision())) {
            return "The coefficients have a flat prior.";
        }
        String mean = prior.mean() instanceof Prior.Values.Scalar scalar
                ? Numbers.exact(scalar.value())
                : "the means in the plan";
        return "Given it, the coefficients are matrix normal about " + mean + ", with a precision of "
                + matrix(prior.precision()) + ".";
    }

    private static String cutpoints(@Nullable Double variance) {
        if (variance == null) {
            return "";
        }
        return variance.isInfinite()
                ? " The cut-points have a flat prior."
                : " The cut-points are ordered normals about 0, with variance " + Numbers.exact(variance) + ".";
    }

    private static boolean isZero(Prior.@Nullable Values values) {
        return values == null || (values instanceof Prior.Values.Scalar scalar && scalar.value() == 0);
    }

    private static String matrix(Prior.@Nullable Values values) {
        if (isZero(values)) {
            return "0";
        }
        if (values instanceof Prior.Values.Scalar scalar) {
            return Numbers.exact(scalar.value()) + " times the identity";
        }
        if (values instanceof Prior.Values.Standardised standardised) {
            return Numbers.exact(standardised.value()) + " times the identity for standardised covariates";
        }
        return values instanceof Prior.Values.Vector vector
                ? "diag(" + Prose.numbers(vector.values()) + ")"
                : "the matrix in the plan";
    }
}
