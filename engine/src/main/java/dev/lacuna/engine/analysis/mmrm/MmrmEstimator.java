package dev.lacuna.engine.analysis.mmrm;

import static org.ejml.dense.row.CommonOps_DDRM.multAddTransA;
import static org.ejml.dense.row.CommonOps_DDRM.multTransA;

import dev.lacuna.engine.analysis.Estimator;
import dev.lacuna.engine.analysis.OrthonormalDesign;
import dev.lacuna.engine.design.Contrast;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.Weighting;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * The REML fit of Y = X B + Z eta 1' + E to complete data, with the rows of E normal with covariance Sigma. X has q
 * terms by visit, and Z the common ones: w in all, for n subjects. The fit has a closed form, so nothing is iterated.
 *
 * <p>Contrasts between visits are free of Z. So the restricted likelihood is that of their regression on X, with
 * n - q df, times that of l'y given them, which is a regression on X and Z with n - w df and variance s2. Let
 * [X Z] = Q L', T = Q'Y with rows T_x and T_z, and S = Y'Y - T'T. The maximum is at
 *
 * <pre>
 * l        = inverse(S) 1 / (1'inverse(S) 1)
 * s2       = l'S l / (n - w)
 * Sigma_jj = s2 + v_j,   v_j = a'G a,   a = e_j - l,   G = (S + T_z'T_z) / (n - q)
 * </pre>
 *
 * For weights c on the terms, let inverse(L) c have parts c_x and c_z, with squared lengths h and k. At visit j,
 *
 * <pre>
 * estimate = c_x'T_x e_j + c_z'T_z l
 * V        = h Sigma_jj + k s2
 * var(V)   = 2 (h + k)^2 s2^2 / (n - w) + h^2 (2 v_j^2 / (n - q) + 4 s2 (r'inverse(S) r - (l'r)^2 / l'S l)),   r = G a
 * </pre>
 *
 * The three terms of var(V) are from s2, the contrasts' covariance and l, whose observed information is block
 * diagonal. Satterthwaite's df are 2 V^2 / var(V).
 */
final class MmrmEstimator implements Estimator {
    private static final double LEAST_RESIDUAL_SHARE = 1e-11;

    private final MissingCells sample;
    private final List<Contrast> contrasts;
    private final int visits;

    /** q, w and n. */
    private final int byVisit;

    private final int width;
    private final int subjects;

    /** What was taken from each visit's outcomes, so that a large offset costs no precision. */
    private final double[] centres;

    private final DMatrixRMaj q;
    private final DMatrixRMaj y;
    private final DMatrixRMaj t;
    private final DMatrixRMaj s;

    /** By contrast: inverse(L) c. */
    private final double[][] whitened;

    /** S as rows, its factor, and G. */
    private final double[][] residualProducts;

    private final Cholesky factor;
    private final double[][] g;
    private final double[] l;

    /** Work space, by visit. */
    private final double[] a;

    private final double[] r;

    MmrmEstimator(
            OutcomeGrid outcome, Design design, MissingCells sample, List<Contrast> contrasts, Weighting weighting) {
        this.sample = sample;
        this.contrasts = contrasts;
        int[] members = sample.members();
        visits = sample.visitCount();
        byVisit = design.perVisit();
        width = design.width();
        subjects = members.length;
        if (Arrays.stream(members).distinct().count() < width + visits) {
            throw new FitException("There are too few subjects for the MMRM's unstructured covariance: it needs "
                    + (width + visits) + " different ones. Use fewer visits or covariates, or analysis.model: ancova.");
        }
        centres = outcome.means();
        var basis = new OrthonormalDesign(design, members);
        q = new DMatrixRMaj(basis.rows());
        y = new DMatrixRMaj(subjects, visits);
        for (int m = 0; m < subjects; m++) {
            for (int j = 0; j < visits; j++) {
                y.set(m, j, outcome.values()[members[m]][j] - centres[j]);
            }
        }
        whitened = basis.weights(contrasts, weighting);
        t = new DMatrixRMaj(width, visits);
        s = new DMatrixRMaj(visits, visits);
        residualProducts = new double[visits][visits];
        factor = new Cholesky(visits);
        g = new double[visits][visits];
        l = new double[visits];
        a = new double[visits];
        r = new double[visits];
    }

    @Override
    public void estimate(double[] cells, double[] row, int at) {
        for (int cell = 0; cell < cells.length; cell++) {
            y.set(sample.member(cell), sample.visit(cell), cells[cell] - centres[sample.visit(cell)]);
        }
        double leastSquares = fit();
        for (int j = 0; j < visits; j++) {
            writeVisit(j, leastSquares, row, at);
        }
    }

    /** Sets T, S, G and l, and returns l'S l. */
    private double fit() {
        multTransA(q, y, t);
        multTransA(y, y, s);
        multAddTransA(-1, t, t, s);
        for (int j = 0; j < visits; j++) {
            for (int k = 0; k < visits; k++) {
                residualProducts[j][k] = s.get(j, k);
                double ofCommon = 0;
                for (int term = byVisit; term < width; term++) {
                    ofCommon += t.get(term, j) * t.get(term, k);
                }
                g[j][k] = (s.get(j, k) + ofCommon) / (subjects - byVisit);
            }
        }
        if (!factor.factor(residualProducts, visits) || leavesOnlyRounding()) {
            throw new FitException(
                    "The MMRM's covariance is singular in a completed data set: a visit's outcomes follow from the covariates and the other visits. If it is the baseline, leave it out with data.visits.");
        }
        Arrays.fill(l, 1);
        factor.solve(l, visits);
        double leastSquares = 1 / Matrices.sum(l);
        Matrices.scale(l, leastSquares, visits);
        return leastSquares;
    }

    /** S is a difference, so its pivots are judged against Y'Y, whose diagonal is that of S + T'T. */
    private boolean leavesOnlyRounding() {
        for (int j = 0; j < visits; j++) {
            double total = s.get(j, j);
            for (int term = 0; term < width; term++) {
                total += t.get(term, j) * t.get(term, j);
            }
            double pivot = factor.row(j)[j];
            if (pivot * pivot < LEAST_RESIDUAL_SHARE * total) {
                return true;
            }
        }
        return false;
    }

    private void writeVisit(int j, double leastSquares, double[] row, int at) {
        double s2 = leastSquares / (subjects - width);
        for (int k = 0; k < visits; k++) {
            a[k] = (k == j ? 1 : 0) - l[k];
        }
        for (int k = 0; k < visits; k++) {
            r[k] = Matrices.dot(g[k], a, visits);
        }
        double v = Matrices.dot(a, r, visits);
        double alongL = Matrices.dot(l, r, visits);
        factor.solveLower(r, visits);
        double varianceOfV = 2 * v * v / (subjects - byVisit)
                + 4 * s2 * (Matrices.dot(r, r, visits) - alongL * alongL / leastSquares);
        for (int c = 0; c < contrasts.size(); c++) {
            double h = Matrices.dot(whitened[c], whitened[c], byVisit);
            double hPlusK = Matrices.dot(whitened[c], whitened[c], width);
            double variance = h * v + hPlusK * s2;
            double varianceOfVariance = 2 * hPlusK * hPlusK * s2 * s2 / (subjects - width) + h * h * varianceOfV;
            int pair = j * contrasts.size() + c;
            int dfPair = visits * contrasts.size() + pair;
            row[at + 2 * pair] = estimate(whitened[c], j) + (contrasts.get(c).isOfOneArm() ? centres[j] : 0);
            row[at + 2 * pair + 1] = variance;
            row[at + 2 * dfPair] = 2 * variance * variance / varianceOfVariance;
        }
    }

    private double estimate(double[] weights, int visit) {
        double estimate = 0;
        for (int term = 0; term < byVisit; term++) {
            estimate += weights[term] * t.get(term, visit);
        }
        for (int term = byVisit; term < width; term++) {
            for (int k = 0; k < visits; k++) {
                estimate += weights[term] * t.get(term, k) * l[k];
            }
        }
        return estimate;
    }
}
