package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.key.Forms;
import dev.lacuna.engine.key.Key;
import java.util.List;

/** A comparator: a simpler way to deal with a crossover trial's missing values. */
public enum SimplerAnalysis {
    COMPLETE_CASE(
            "Complete cases",
            "only the subjects with every value are fitted, which can be biased unless values are missing completely at random."),
    PREDICTIVE_MEAN_MATCHING(
            "Predictive mean matching",
            "each missing value is copied from one of the 5 observed ones with the nearest predictions, and the fits are pooled by Rubin’s rules.");

    public static final Key<List<SimplerAnalysis>> KEY = Key.of(
                    "analysis.comparators",
                    Forms.choice(values()).list(),
                    "Crossover: simpler analyses to report beside the fit.")
            .byDefault(List.of());

    private final String title;
    private final String meaning;

    SimplerAnalysis(String title, String meaning) {
        this.title = title;
        this.meaning = meaning;
    }

    public String title() {
        return title;
    }

    String describe() {
        return title + ": " + meaning;
    }
}
