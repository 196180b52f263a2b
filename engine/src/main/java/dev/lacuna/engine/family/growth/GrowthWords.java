package dev.lacuna.engine.family.growth;

import dev.lacuna.engine.family.ImputationModel;
import dev.lacuna.engine.text.Prose;
import java.util.List;

/** The latent growth model and its prior, in words. */
final class GrowthWords {
    private GrowthWords() {}

    /** @param effects what the factors' means depend on */
    static String model(String outcome, List<String> effects, GrowthSettings settings) {
        String loadings = switch (settings.loadings()) {
            case FREE -> "All curves share one shape, which is estimated (free loadings).";
            case LINEAR -> "The curves are straight lines over the times " + Prose.numbers(settings.times()) + ".";
        };
        String dropout = switch (settings.dropout()) {
            case INFORMATIVE ->
                "The log odds of leaving after a visit are linear in the outcome there and in the subject’s intercept and slope. Only the model’s assumptions identify those last two effects, so compare the fit with ignorable dropout.";
            case IGNORABLE ->
                "The log odds of leaving after a visit are linear in the outcome there, and depend on nothing else.";
            case NONE -> "Dropout is not modelled.";
        };
        return "Latent growth: each subject’s " + outcome
                + " follows a curve with their own intercept and slope. These are bivariate normal"
                + (effects.isEmpty() ? ". " : ", with means that depend on " + Prose.list(effects) + ". ") + loadings
                + " Errors about the curve are independent and normal, with a variance for each visit. " + dropout;
    }

    static ImputationModel.OwnAssumption assumption(GrowthSettings settings) {
        String kind = settings.dropout() == GrowthSettings.Hazard.INFORMATIVE
                ? "The plan calls this strategy MAR, but it is not missing at random: dropout is informative, so that leaving itself tells of the subject’s unseen intercept and slope. Only a gap followed by a return is missing at random."
                : "Dropout is taken to tell nothing more of that curve, so this is missing at random (MAR).";
        return new ImputationModel.OwnAssumption(
                "The model says what follows dropout, which is the first visit after a subject’s last observed outcome.",
                "As the model says: a missing outcome is drawn about the subject’s own curve. " + kind);
    }

    static String prior(GrowthSettings settings) {
        if (settings.prior().isEmpty()) {
            return "Weak, and scaled to the data’s units: normal for the coefficients and any free loadings, half-t for the SDs of the intercept and slope, uniform for their correlation, and inverse gamma for the residual variances.";
        }
        return "Tanaka and Kanazawa’s, on the raw scale, with "
                + (settings.prior().get().equals(StatedGrowthPrior.PAPER)
                        ? "the values of their simulation study. These are strong, and suit only outcomes on its scale."
                        : "the values in the plan below.");
    }
}
