package dev.lacuna.engine.analyse;

import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.trial.Design;
import dev.lacuna.engine.trial.Outcome;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;

/**
 * ANCOVA at each visit, all arms in one model. The design never changes, so it is factored once, X = Q L', and a
 * completed data set costs work only for its imputed values.
 */
public final class Ancova {
    private final int width;
    private final int residualDf;
    private final List<Estimand> estimands;
    private final double[][] weights;
    private final double[] varianceFactors;
    private final Visit[] visits;

    /**
     * A visit's fit with {@code filler} for every missing value, and the rows of Q and residuals of those cells.
     *
     * @param projection Q'y
     */
    private record Visit(
            int[] cells, double[][] rows, double[] residuals, double filler, double[] projection, double rss) {}

    public Ancova(Trial trial, Design design, MissingCells missing) {
        int n = trial.subjectCount();
        width = design.width();
        residualDf = n - width;
        double[][] products = Matrices.triangle(width);
        for (int i = 0; i < n; i++) {
            Matrices.addOuter(products, 1, design.row(i), width);
        }
        var factor = new Cholesky(width);
        if (!factor.factor(products, width)) {
            throw new FitException("The covariates of the analysis are collinear.");
        }
        var q = new double[n][];
        for (int i = 0; i < n; i++) {
            q[i] = design.row(i).clone();
            factor.solveLower(q[i], width);
        }
        estimands = Estimand.differencesAndMeans(trial.arms());
        weights = new double[estimands.size()][];
        varianceFactors = new double[estimands.size()];
        for (int e = 0; e < weights.length; e++) {
            weights[e] = estimands.get(e).weights(design, trial.arms().count());
            factor.solveLower(weights[e], width);
            varianceFactors[e] = Matrices.dot(weights[e], weights[e], width) / residualDf;
        }
        visits = new Visit[trial.visitCount()];
        Arrays.setAll(visits, j -> fit(trial.outcome(), j, q, missing));
    }

    private Visit fit(Outcome outcome, int visit, double[][] q, MissingCells missing) {
        double filler = outcome.mean(visit);
        var residuals = new double[q.length];
        var projection = new double[width];
        for (int i = 0; i < q.length; i++) {
            residuals[i] = outcome.isObserved(i, visit) ? outcome.values()[i][visit] - filler : 0;
            Matrices.addScaled(projection, residuals[i], q[i], width);
        }
        for (int i = 0; i < q.length; i++) {
            residuals[i] -= Matrices.dot(q[i], projection, width);
        }
        int[] cells = missing.atVisit(visit);
        var rows = new double[cells.length][];
        var cellResiduals = new double[cells.length];
        for (int c = 0; c < cells.length; c++) {
            rows[c] = q[missing.subject(cells[c])];
            cellResiduals[c] = residuals[missing.subject(cells[c])];
        }
        return new Visit(cells, rows, cellResiduals, filler, projection, Matrices.dot(residuals, residuals, q.length));
    }

    public List<Estimand> estimands() {
        return estimands;
    }

    /** The complete-data degrees of freedom. */
    public double df() {
        return residualDf;
    }

    /** Room for {@link #analyse} to work in; one for each thread. */
    public double[] scratch() {
        return new double[width];
    }

    /** Writes an estimate and its variance for each visit and estimand, from {@code at} on. */
    public void analyse(double[] cells, double[] scratch, double[] out, int at) {
        for (Visit visit : visits) {
            // With v the imputed values less the filler: RSS = RSS0 + 2 e'v + v'v - |Q'v|^2.
            Arrays.fill(scratch, 0);
            double rss = visit.rss;
            for (int c = 0; c < visit.cells.length; c++) {
                double v = cells[visit.cells[c]] - visit.filler;
                rss += v * (v + 2 * visit.residuals[c]);
                Matrices.addScaled(scratch, v, visit.rows[c], width);
            }
            rss -= Matrices.dot(scratch, scratch, width);
            Matrices.addScaled(scratch, 1, visit.projection, width);
            for (int e = 0; e < weights.length; e++) {
                double offset = estimands.get(e).kind() == Estimate.Kind.MEAN ? visit.filler : 0;
                out[at++] = offset + Matrices.dot(weights[e], scratch, width);
                out[at++] = rss * varianceFactors[e];
            }
        }
    }
}
