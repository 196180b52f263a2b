package dev.lacuna.engine.analysis.proportionalodds;

import dev.lacuna.engine.analysis.VisitByVisit;
import dev.lacuna.engine.design.Contrast;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.design.LsMeans;
import dev.lacuna.engine.fit.CumulativeLogit;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.plan.Weighting;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;

/**
 * The log odds ratios of one visit. A separated data set gets the
 * pseudo-observations of White, Daniel and Royston (2010): every category, at one SD either side of each column's mean,
 * weighing as much in all as one subject for each coefficient.
 */
final class ProportionalOddsEstimator implements VisitByVisit.OneVisit {
    private final Trial trial;
    private final MissingCells missing;

    private final double[][] contrasts;
    private final CumulativeLogit plain;
    private final CumulativeLogit augmented;
    private final int[] y;

    ProportionalOddsEstimator(Trial trial, Design design, MissingCells missing, List<Contrast> wanted) {
        this.trial = trial;
        this.missing = missing;
        var lsMeans = new LsMeans(design, missing.members(), 0, Weighting.COUNTERFACTUAL);
        contrasts = wanted.stream().map(lsMeans::weights).toArray(double[][]::new);
        int n = missing.members().length;
        int categories = trial.grid().levels().size();
        int added = 2 * (design.width() - 1) * categories;
        var x = new double[n + added][];
        var weights = new double[x.length];
        y = new int[x.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = i < n ? design.row(missing.members()[i]) : pseudoRow(design, (i - n) / categories);
            weights[i] = i < n ? 1 : design.width() / (double) added;
            y[i] = i < n ? 0 : (i - n) % categories;
        }
        plain = new CumulativeLogit(Arrays.copyOf(x, n), categories);
        augmented = new CumulativeLogit(x, weights, categories);
    }

    private static double[] pseudoRow(Design design, int point) {
        var row = new double[design.width()];
        int term = 1 + point / 2;
        row[0] = 1;
        row[term] = (point % 2 == 0 ? 1 : -1) * Math.sqrt(design.variance(term));
        return row;
    }

    @Override
    public boolean estimate(int visit, double[] cells, double[] out, int at) {
        for (int m = 0; m < missing.members().length; m++) {
            y[m] = (int) trial.grid().values()[missing.members()[m]][visit];
        }
        for (int cell : missing.atVisit(visit)) {
            y[missing.member(cell)] = (int) cells[cell];
        }
        boolean separated = !plain.fit(y);
        CumulativeLogit fit = separated ? augmented : plain;
        if (separated && !augmented.fit(y)) {
            throw new FitException(
                    "Proportional odds at visit " + trial.visits().get(visit)
                            + " did not converge, even with pseudo-observations. Use fewer analysis.covariates.");
        }
        for (int c = 0; c < contrasts.length; c++) {
            out[at + 2 * c] = fit.estimate(contrasts[c]);
            out[at + 2 * c + 1] = fit.variance(contrasts[c]);
        }
        return separated;
    }
}
