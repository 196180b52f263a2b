package dev.lacuna.engine.analyse;

import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.trial.Design;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;

/** Proportional odds at each visit. A positive log odds ratio means later categories. */
final class ProportionalOdds implements Analysis {
    private final Trial trial;
    private final MissingCells missing;
    private final List<Estimand> estimands;
    private final double[][] contrasts;
    private final CumulativeLogit fit;
    private final int[] y;

    ProportionalOdds(Trial trial, Design design, MissingCells missing) {
        this.trial = trial;
        this.missing = missing;
        estimands = Estimand.contrasts(Estimate.Kind.LOG_ODDS_RATIO, trial.arms());
        contrasts = estimands.stream()
                .map(estimand ->
                        estimand.weights(design, new double[0], trial.arms().count()))
                .toArray(double[][]::new);
        fit = new CumulativeLogit(
                Arrays.stream(missing.members()).mapToObj(design::row).toArray(double[][]::new),
                trial.outcome().levels().size());
        y = new int[missing.members().length];
    }

    @Override
    public List<Estimand> estimands() {
        return estimands;
    }

    @Override
    public double df() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean analyse(int visit, double[] cells, double[] out, int at) {
        for (int m = 0; m < y.length; m++) {
            y[m] = (int) trial.outcome().values()[missing.members()[m]][visit];
        }
        for (int cell : missing.atVisit(visit)) {
            y[missing.member(cell)] = (int) cells[cell];
        }
        if (!fit.fit(y)) {
            throw new FitException("At visit " + trial.visits().get(visit) + " a completed data set has one category,"
                    + " or the covariates separate its categories, so proportional odds has no finite estimate. Use"
                    + " fewer analysis.covariates, leave the visit out, or use analysis.model: logistic.");
        }
        for (double[] contrast : contrasts) {
            out[at++] = fit.estimate(contrast);
            out[at++] = fit.variance(contrast);
        }
        return false;
    }
}
