package dev.lacuna.engine.analysis;

import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.Response;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says who responded in a completed data set. */
final class Responders {
    /** A change of exactly the stated percentage must count, whatever decimal fractions do to it. */
    private static final double PERCENT_SLACK = 1e-9;

    private final MissingCells missing;
    private final OutcomeGrid outcome;
    private final boolean[] levels;
    private final double[] least;
    private final double[] most;

    Responders(Response response, Trial trial, MissingCells missing) {
        this.missing = missing;
        outcome = trial.grid();
        levels = new boolean[outcome.levels().size()];
        for (String level : Objects.requireNonNullElse(response.levels(), List.<String>of())) {
            levels[outcome.levels().indexOf(level)] = true;
        }
        least = bounds(response.percent(), response.atLeast(), -1, trial);
        most = bounds(response.percent(), response.atMost(), 1, trial);
    }

    /** Each subject's bound, in the outcome's own units. */
    private static double[] bounds(Response.@Nullable Percent percent, @Nullable Double bound, int side, Trial trial) {
        var bounds = new double[trial.subjectCount()];
        if (bound == null || percent == null) {
            Arrays.fill(bounds, bound == null ? side * Double.POSITIVE_INFINITY : bound);
        } else {
            double[] baseline =
                    ((Covariate.Numeric) trial.covariate(percent.baseline()).orElseThrow()).values();
            double factor = (bound + side * PERCENT_SLACK) / 100 + (percent.outcomeIsChange() ? 0 : 1);
            Arrays.setAll(bounds, i -> baseline[i] * factor);
        }
        return bounds;
    }

    MissingCells missing() {
        return missing;
    }

    boolean responds(int subject, double value) {
        return levels.length > 0 ? levels[(int) value] : value >= least[subject] && value <= most[subject];
    }

    /** False if the value is missing. */
    boolean observedToRespond(int subject, int visit) {
        return outcome.isObserved(subject, visit) && responds(subject, outcome.values()[subject][visit]);
    }

    int visits() {
        return outcome.values()[0].length;
    }
}
