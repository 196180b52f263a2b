package dev.lacuna.engine.family;

import dev.lacuna.engine.plan.Significance;
import dev.lacuna.engine.results.Description;
import java.util.List;
import java.util.Optional;

/** A model that is its own analysis: one fit gives the estimates, under missing at random. */
public interface DirectModel extends Model {
    DirectFit fit();

    /** How many imputations its standard errors or comparators take, if any. */
    default int imputations() {
        return 0;
    }

    /** Whether its estimates are those of the usual analysis of complete data, which its plan may then name. */
    boolean standsForAnalysis();

    /** What it assumes, if it has no scenarios to say so. */
    default Optional<String> describeMissing() {
        return Optional.empty();
    }

    /** To follow the method's title and a colon. */
    String describeFitting();

    List<Description.Entry> describeAnalysis();

    String describeVariance();

    default String describeTests(Significance significance) {
        return significance.describeByVisit();
    }
}
