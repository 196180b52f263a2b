package dev.lacuna.report.section;

import dev.lacuna.engine.plan.AnalysisSpec;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.Response;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.text.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The analysis of the completed data, in words. */
public final class AnalysisWords {
    private AnalysisWords() {}

    static String analysis(Content content) {
        AnalysisSpec spec = content.plan().analysis();
        if (content.plan().inference().method() == Inference.Method.LIKELIHOOD) {
            return "The model is the analysis: differences are between its least-squares (LS) means at each visit. "
                    + lsMeans(spec.lsMeans());
        }
        if (!content.hasArms()) {
            Response responder = spec.response();
            return "At each visit of each completed data set, "
                    + (responder == null
                            ? "the mean of " + content.outcome()
                            : "the proportion with " + response(content.outcome(), responder))
                    + " over all subjects"
                    + (Objects.requireNonNull(spec.covariates()).isEmpty()
                            ? "."
                            : ", from a regression on " + Prose.list(spec.covariates()) + ".");
        }
        var terms = new ArrayList<>(List.of("the arm"));
        terms.addAll(Objects.requireNonNull(spec.covariates()));
        String on = " on " + Prose.list(terms)
                + (content.trial().arms().count() > 2 ? ", with all arms in one model. " : ". ");
        String model = switch (Objects.requireNonNull(spec.model())) {
            case ANCOVA -> "an analysis of covariance of " + content.outcome() + on + lsMeans(spec.lsMeans());
            case PROPORTION -> "each arm’s proportion of responders, and their differences, with no adjustment.";
            case LOGISTIC ->
                "a logistic regression of response" + on + "Proportions are its risks averaged over all subjects, with"
                        + " delta-method variances. Odds ratios are conditional on any covariates, and are pooled on"
                        + " the log scale.";
            case PROPORTIONAL_ODDS ->
                "a proportional-odds regression of " + content.outcome() + on
                        + "An odds ratio above 1 means later categories in the arm than in its reference. Odds ratios"
                        + " are pooled on the log scale.";
        };
        Response response = spec.model() == AnalysisSpec.Kind.PROPORTIONAL_ODDS ? null : spec.response();
        return "At each visit of each completed data set, " + model
                + (response == null ? "" : " A response is " + response(content.outcome(), response) + ".");
    }

    static String tests(Content content) {
        String arm = content.isCrossover() ? "the first of two treatments" : "an arm";
        String other = content.isCrossover() ? "the second" : "its reference";
        String sides = switch (content.plan().analysis().alternative()) {
            case TWO_SIDED -> "Two-sided";
            case LESS -> "One-sided, for " + arm + " being below " + other;
            case GREATER -> "One-sided, for " + arm + " being above " + other;
        };
        return sides + ", at the " + Numbers.exact(content.alpha()) + " level, with no adjustment for multiple "
                + (content.isCrossover() ? "comparisons." : "visits, arms or scenarios.");
    }

    static String response(String outcome, Response response) {
        if (response.levels() != null) {
            return outcome + " equal to " + Prose.list(response.levels(), "or");
        }
        String unit = response.percent() == null ? "" : "%";
        var bounds = new ArrayList<String>();
        if (response.atLeast() != null) {
            bounds.add("at least " + Numbers.exact(response.atLeast()) + unit);
        }
        if (response.atMost() != null) {
            bounds.add("at most " + Numbers.exact(response.atMost()) + unit);
        }
        String value = response.percent() == null
                ? "a value of " + outcome
                : "a change from " + response.percent().baseline();
        return value + " of " + Prose.list(bounds);
    }

    private static String lsMeans(AnalysisSpec.LsMeans weighting) {
        return switch (weighting) {
            case COUNTERFACTUAL -> "An arm’s LS mean is the average prediction, had all subjects been in that arm.";
            case PROPORTIONAL ->
                "LS means are at the covariates’ means, with levels weighted by their observed shares.";
            case EQUAL -> "LS means are at the numeric covariates’ means, with a factor’s levels weighted equally.";
        };
    }
}
