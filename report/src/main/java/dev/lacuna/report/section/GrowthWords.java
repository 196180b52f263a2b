package dev.lacuna.report.section;

import dev.lacuna.engine.plan.Growth;
import dev.lacuna.engine.text.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The latent growth model and its prior, in words. */
public final class GrowthWords {
    private GrowthWords() {}

    static String model(Content content) {
        Growth growth = content.plan().model().growth();
        var terms = new ArrayList<>(content.hasArms() ? List.of("the arm") : List.<String>of());
        terms.addAll(content.plan().model().covariates());
        String loadings = switch (Objects.requireNonNull(growth.loadings())) {
            case FREE -> "All curves share one shape, which is estimated (free loadings).";
            case LINEAR ->
                "The curves are straight lines over the times " + Prose.numbers(Objects.requireNonNull(growth.times()))
                        + ".";
        };
        String dropout = switch (Objects.requireNonNull(growth.dropout())) {
            case INFORMATIVE ->
                "The log odds of leaving after a visit are linear in the outcome there and in the subject’s intercept and"
                        + " slope. Only the model’s assumptions identify those last two effects, so compare the fit with"
                        + " ignorable dropout.";
            case IGNORABLE ->
                "The log odds of leaving after a visit are linear in the outcome there, and depend on nothing else.";
            case NONE -> "Dropout is not modelled.";
        };
        return "Latent growth: each subject’s " + content.outcome()
                + " follows a curve with their own intercept and slope."
                + " These are bivariate normal"
                + (terms.isEmpty() ? ". " : ", with means that depend on " + Prose.list(terms) + ". ")
                + loadings + " Errors about the curve are independent and normal, with a variance for each visit. "
                + dropout;
    }

    /** What the strategy MAR means in this family. */
    static String strategy(Content content) {
        return "As the model says: a missing outcome is drawn about the subject’s own curve. "
                + (content.plan().model().growth().dropout() == Growth.Dropout.INFORMATIVE
                        ? "The plan calls this strategy MAR, but it is not missing at random: dropout is informative, so"
                                + " that leaving itself tells of the subject’s unseen intercept and slope. Only a gap"
                                + " followed by a return is missing at random."
                        : "Dropout is taken to tell nothing more of that curve, so this is missing at random (MAR).");
    }

    static String prior(Content content) {
        Growth.StatedPrior prior = content.plan().model().growth().prior();
        if (prior == null) {
            return "Weak, and scaled to the data’s units: normal for the coefficients and any free loadings, half-t for the"
                    + " SDs of the intercept and slope, uniform for their correlation, and inverse gamma for the residual variances.";
        }
        return "Tanaka and Kanazawa’s, on the raw scale, with "
                + (prior.equals(Growth.StatedPrior.PAPER)
                        ? "the values of their simulation study. These are strong, and suit only outcomes on its scale."
                        : "the values in the plan below.");
    }
}
