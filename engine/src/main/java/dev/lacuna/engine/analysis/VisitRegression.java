package dev.lacuna.engine.analysis;

import dev.lacuna.engine.design.Contrast;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.Weighting;
import java.util.Arrays;
import java.util.List;

/**
 * Least squares at each visit. The design never changes, so it is factored once, X = Q L', and a
 * completed data set costs work only for its imputed values.
 */
final class VisitRegression implements VisitByVisit.OneVisit {
    private final int width;

    private final List<Contrast> contrasts;

    /** By contrast: inverse(L) times its weights, and its variance over the residual sum of squares. */
    private final double[][] weights;

    private final double[] varianceFactors;
    private final Visit[] visits;
    private final double[] projection;

    /**
     * A visit's fit with {@code filler} for every missing value, and the rows of Q and residuals of those cells.
     *
     * @param projection Q'(y - filler)
     */
    private record Visit(
            int[] cells, double[][] rows, double[] residuals, double filler, double[] projection, double rss) {}

    VisitRegression(
            OutcomeGrid outcome, Design design, MissingCells missing, List<Contrast> contrasts, Weighting weighting) {
        this.contrasts = contrasts;
        int[] members = missing.members();
        width = design.width();
        int residualDf = members.length - width;
        var basis = new OrthonormalDesign(design, members);
        double[][] q = basis.rows();
        weights = basis.weights(contrasts, weighting);
        varianceFactors = new double[contrasts.size()];
        for (int e = 0; e < weights.length; e++) {
            varianceFactors[e] = Matrices.dot(weights[e], weights[e], width) / residualDf;
        }
        visits = new Visit[missing.visitCount()];
        Arrays.setAll(visits, j -> fit(outcome, j, q, missing));
        projection = new double[width];
    }

    private Visit fit(OutcomeGrid outcome, int visit, double[][] q, MissingCells missing) {
        double filler = outcome.mean(visit);
        var residuals = new double[q.length];
        var projected = new double[width];
        for (int m = 0; m < q.length; m++) {
            double y = outcome.values()[missing.members()[m]][visit];
            residuals[m] = Double.isNaN(y) ? 0 : y - filler;
            Matrices.addScaled(projected, residuals[m], q[m], width);
        }
        for (int m = 0; m < q.length; m++) {
            residuals[m] -= Matrices.dot(q[m], projected, width);
        }
        int[] cells = missing.atVisit(visit);
        var rows = new double[cells.length][];
        var cellResiduals = new double[cells.length];
        for (int c = 0; c < cells.length; c++) {
            rows[c] = q[missing.member(cells[c])];
            cellResiduals[c] = residuals[missing.member(cells[c])];
        }
        return new Visit(cells, rows, cellResiduals, filler, projected, Matrices.dot(residuals, residuals, q.length));
    }

    @Override
    public boolean estimate(int index, double[] cells, double[] out, int at) {
        // With v the imputed values less the filler: RSS = RSS0 + 2 e'v + v'v - |Q'v|^2.
        Visit visit = visits[index];
        Arrays.fill(projection, 0);
        double rss = visit.rss;
        for (int c = 0; c < visit.cells.length; c++) {
            double v = cells[visit.cells[c]] - visit.filler;
            rss += v * (v + 2 * visit.residuals[c]);
            Matrices.addScaled(projection, v, visit.rows[c], width);
        }
        rss -= Matrices.dot(projection, projection, width);
        Matrices.addScaled(projection, 1, visit.projection, width);
        for (int e = 0; e < weights.length; e++) {
            double offset = contrasts.get(e).isOfOneArm() ? visit.filler : 0;
            out[at + 2 * e] = offset + Matrices.dot(weights[e], projection, width);
            out[at + 2 * e + 1] = rss * varianceFactors[e];
        }
        return false;
    }
}
