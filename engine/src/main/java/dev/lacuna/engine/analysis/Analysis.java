package dev.lacuna.engine.analysis;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.plan.AnalysisSpec;
import dev.lacuna.engine.trial.Trial;
import java.util.List;
import java.util.Objects;

/** The analysis of one sample, for any completion of it. It has state, so each thread needs its own. */
public interface Analysis {

    List<Estimand> estimands();

    /** The complete-data degrees of freedom: infinite for a large-sample analysis. */
    default double df() {
        return Double.POSITIVE_INFINITY;
    }

    /**
     * Writes an estimate and its variance for each estimand, from {@code at} on.
     *
     * @param cells a value for each of the sample's {@link MissingCells}
     * @return whether the data were separated, so that a penalised fit stood in
     */
    boolean analyse(int visit, double[] cells, double[] out, int at);

    /** @param spec with its defaults filled in */
    static Analysis of(AnalysisSpec spec, Trial trial, Design design, MissingCells missing) {
        return switch (Objects.requireNonNull(spec.model())) {
            case ANCOVA -> new Ancova(trial, design, missing, spec.lsMeans());
            case PROPORTION -> new Proportions(trial.arms(), responders(spec, trial, missing));
            case PROPORTIONAL_ODDS -> new ProportionalOdds(trial, design, missing);
            case LOGISTIC -> new Logistic(trial, design, responders(spec, trial, missing));
        };
    }

    private static Responders responders(AnalysisSpec spec, Trial trial, MissingCells missing) {
        return new Responders(Objects.requireNonNull(spec.response()), trial, missing);
    }
}
