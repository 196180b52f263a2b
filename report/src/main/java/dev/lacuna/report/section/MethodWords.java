package dev.lacuna.report.section;

import dev.lacuna.engine.plan.Imputations;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.text.Prose;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Objects;

/** How the results were computed, and which variance they carry, in words. */
public final class MethodWords {
    private static final String FREQUENTIST = " This estimates the variance in repeated trials. Under a reference-based"
            + " strategy it is smaller than Rubin’s, and is not information-anchored: it can fall as more outcomes go"
            + " missing.";

    private static final String ANCHORED =
            " Under a reference-based strategy this variance is information-anchored: the"
                    + " missing outcomes cost about as much information as under MAR. It is then larger than the estimate’s"
                    + " variance in repeated trials.";

    private MethodWords() {}

    static String name(Inference.Method method) {
        return switch (method) {
            case BAYES -> "Bayesian multiple imputation";
            case APPROXIMATE_BAYES -> "Approximate Bayesian multiple imputation";
            case BOOTSTRAP_ML -> "Bootstrapped maximum likelihood imputation";
            case CONDITIONAL_MEAN -> "Conditional mean imputation";
            case LIKELIHOOD -> "Direct likelihood";
            case MCEM -> "Monte Carlo EM";
        };
    }

    static String method(Content content) {
        Inference inference = content.plan().inference();
        int count = content.results().fit().imputations();
        String imputations = Prose.count(count, "imputation");
        String how = switch (inference.method()) {
            case BAYES -> imputations + ", each from its own posterior draw of the parameters. " + sampler(content);
            case APPROXIMATE_BAYES ->
                imputations + ", each from a REML fit to a bootstrap sample that keeps the arms’ sizes.";
            case BOOTSTRAP_ML ->
                "the model is fitted to " + Prose.count(count / 2, "bootstrap sample")
                        + " that keep the arms’ sizes, and each is imputed twice at random.";
            case CONDITIONAL_MEAN ->
                "the model is fitted by REML, and each missing outcome is replaced by its conditional mean. Fit,"
                        + " imputation and analysis are repeated "
                        + (inference.resampling() == Inference.Resampling.JACKKNIFE
                                ? "with each subject left out in turn. Nothing is random."
                                : "on " + Prose.count(count, "bootstrap sample") + " that keep the arms’ sizes.");
            case LIKELIHOOD ->
                "the model is fitted by " + (content.isCrossover() ? "maximum likelihood" : "REML")
                        + " to every observed outcome, and nothing is imputed.";
            case MCEM ->
                "the estimates approach those of maximum likelihood, and their standard errors come from "
                        + Prose.count(
                                Objects.requireNonNull(inference.imputations()).most(), "imputation")
                        + ". A period with no known treatment is left out, not imputed.";
        };
        String stopping = inference.imputations() instanceof Imputations.Precision precision
                ? " Imputations were doubled until every difference’s Monte Carlo error was below "
                        + Numbers.exact(precision.mcse()) + ", or there were " + Numbers.count(precision.most()) + "."
                : "";
        return name(inference.method()) + ": " + how + stopping
                + (inference.imputations() == null ? "" : " The seed is " + inference.seed() + ".");
    }

    static String variance(Content content) {
        if (content.isCrossover()) {
            return CrossoverWords.variance(content);
        }
        var kinds = EnumSet.noneOf(Estimate.Variance.class);
        for (Estimate estimate : content.results().estimates()) {
            kinds.add(estimate.variance());
        }
        var sentences = new ArrayList<String>();
        for (Estimate.Variance kind : kinds) {
            sentences.add(variance(kind, content));
        }
        return String.join(" ", sentences);
    }

    private static String variance(Estimate.Variance variance, Content content) {
        Inference inference = content.plan().inference();
        return switch (variance) {
            case RUBIN ->
                "Rubin’s rules, with " + (inference.df() == Inference.Df.RUBIN ? "Rubin’s" : "Barnard and Rubin’s")
                        + " degrees of freedom." + (content.isGrowth() ? "" : ANCHORED);
            case JACKKNIFE -> "The jackknife, with normal intervals and tests." + FREQUENTIST;
            case BOOTSTRAP -> "The bootstrap standard error, with normal intervals and tests." + FREQUENTIST;
            case VON_HIPPEL_BARTLETT -> "Von Hippel and Bartlett’s rules, with their degrees of freedom." + FREQUENTIST;
            case MODEL -> "The model’s, as if its covariance were known, with Satterthwaite’s degrees of freedom.";
            case KENWARD_ROGER ->
                "The model’s, with Kenward and Roger’s adjustment for having estimated the covariance, and their"
                        + " degrees of freedom.";
        };
    }

    private static String sampler(Content content) {
        Inference inference = content.plan().inference();
        String sampler = switch (Objects.requireNonNull(inference.sampler())) {
            case MDA -> content.isGrowth() ? "Gibbs sampling" : "monotone data augmentation";
            case FDA -> "full data augmentation";
            case JOINT -> "monotone data augmentation, accepting proposals for all visits at once";
            case SEQUENTIAL -> "monotone data augmentation, accepting proposals visit by visit";
            case MARGINAL -> "monotone data augmentation, accepting proposals with the coefficients integrated out";
        };
        return "The draws come from " + Prose.count(Objects.requireNonNull(inference.chains()), "chain") + " of "
                + sampler + ", at least " + Prose.count(Objects.requireNonNull(inference.thin()), "iteration")
                + " apart, after a burn-in of " + Numbers.count(Objects.requireNonNull(inference.burnIn())) + ".";
    }
}
