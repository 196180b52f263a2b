package dev.lacuna.report.section;

import dev.lacuna.engine.plan.AnalysisSpec;
import dev.lacuna.engine.plan.Inference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A crossover trial's model and analysis, in words. */
public final class CrossoverWords {
    static final String MISSING =
            "Missing values are taken as missing at random (MAR): given a subject’s observed values,"
                    + " that another is missing tells nothing more of it. The observed data cannot show whether this is true.";

    private CrossoverWords() {}

    static String model(Content content) {
        boolean several =
                Objects.requireNonNull(content.trial().crossover()).measures().count() > 1;
        return content.outcome() + " is the sum of fixed effects of "
                + (several ? "the period, the treatment and the response" : "the period and the treatment")
                + ", a normal effect of the subject, and an independent normal error. There is no carry-over, sequence or interaction term."
                + (several
                        ? " The responses share the treatment effect and the error variance, so they must be on comparable scales."
                        : "");
    }

    static String comparators(List<AnalysisSpec.Comparator> comparators) {
        var sentences = new ArrayList<String>();
        for (AnalysisSpec.Comparator comparator : comparators) {
            sentences.add(name(comparator)
                    + switch (comparator) {
                        case COMPLETE_CASE ->
                            ": only the subjects with every value are fitted, which can be biased unless values are missing completely at random.";
                        case PREDICTIVE_MEAN_MATCHING ->
                            ": each missing value is copied from one of the 5 observed ones with the nearest predictions, and the fits are pooled by Rubin’s rules.";
                    });
        }
        return String.join(" ", sentences);
    }

    static String name(AnalysisSpec.Comparator comparator) {
        return switch (comparator) {
            case COMPLETE_CASE -> "Complete cases";
            case PREDICTIVE_MEAN_MATCHING -> "Predictive mean matching";
        };
    }

    static String variance(Content content) {
        return content.plan().inference().method() == Inference.Method.MCEM
                ? "Rubin’s rules, with Rubin’s degrees of freedom."
                : "Maximum likelihood’s, with no small-sample correction, and with the degrees of freedom within subjects.";
    }
}
