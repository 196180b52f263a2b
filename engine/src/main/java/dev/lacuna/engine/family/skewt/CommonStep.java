package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Columns;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;

/**
 * Draws the common coefficients eta of the model (15) of Tang (2019). The step is ours: the appendix does not state
 * one, and it takes eta'z from the sequential residual, while here eta is a marginal effect. The prior is flat, so this
 * is weighted least squares. With h_ij' row j of T Z_i, and sums over i and the visits up to s_i:
 *
 * <pre>
 * H = sum of d_i h_ij h_ij'
 * the change in eta | rest ~ N(inverse(H) sum of d_i h_ij (u_ij - b_j W_i), inverse(H))
 * </pre>
 */
final class CommonStep {
    private final SkewTDraw draw;
    private final Augmented data;
    private final CurrentPrior prior;
    private final Rng rng;

    /** The common terms follow this many per-visit ones. */
    private final int q;

    /** How many common terms there are. In the regression they have the first places, and the response the next. */
    private final int common;

    private final int response;

    /** Z, by visit, common term and row. */
    private final double[][][] z;

    /** For the visit in hand, by place and row: h_ij, and then u_ij - b_j W_i. */
    private final double[][] whitened;

    /** Work space, by row: one of those columns times d. */
    private final double[] weighted;

    /** Work space, by place: the same of one imaginary subject. */
    private final double[] imaginaryRow;

    /** Their weighted cross-products, as a lower triangle by place and place: H, and the response's row below it. */
    private final double[][] products;

    /** By common term: the change in eta. */
    private final double[] change;

    private final Cholesky factor;

    CommonStep(SkewT model, SkewTDraw draw, Augmented data, CurrentPrior prior, Rng rng) {
        this.draw = draw;
        this.data = data;
        this.prior = prior;
        this.rng = rng;
        Design design = model.normal().design();
        q = design.perVisit();
        common = design.width() - q;
        response = common;
        z = new double[model.visits()][][];
        for (int j = 0; j < z.length; j++) {
            z[j] = j == 0 || design.varies()
                    ? Arrays.copyOfRange(design.columns(data.columns.subjects(), j), q, design.width())
                    : z[0];
        }
        whitened = new double[common + 1][data.rows()];
        weighted = new double[data.rows()];
        imaginaryRow = new double[common + 1];
        products = Matrices.triangle(common + 1);
        change = new double[common];
        factor = new Cholesky(common);
    }

    /** The residuals must be set, and stay so. */
    void update() {
        Matrices.clear(products);
        for (int j = 0; j < z.length; j++) {
            whiten(j);
            addSubjects(j);
            for (CurrentPrior.PriorSubject subject : prior.imaginary) {
                addImaginary(j, subject);
            }
        }
        if (!factor.factor(products, common)) {
            throw LinearModel.drifted();
        }
        System.arraycopy(products[response], 0, change, 0, common);
        factor.draw(change, common, rng);
        for (int j = 0; j < z.length; j++) {
            int n = data.columns.count(j);
            for (int term = 0; term < common; term++) {
                draw.normal.coefficients()[j][q + term] += change[term];
                Columns.addScaled(data.columns.outcome(j), -change[term], z[j][term], 0, n);
                Columns.addScaled(data.residuals[j], -change[term], z[j][term], 0, n);
            }
        }
    }

    private void whiten(int j) {
        int n = data.columns.count(j);
        for (double[] column : whitened) {
            Arrays.fill(column, 0, n, 0);
        }
        for (int t = 0; t <= j; t++) {
            double entry = draw.root()[j][t];
            for (int term = 0; term < common; term++) {
                Columns.addScaled(whitened[term], entry, z[t][term], 0, n);
            }
            Columns.addScaled(whitened[response], entry, data.residuals[t], 0, n);
        }
        Columns.addScaled(whitened[response], -draw.whitenedSkewness(j), data.skewing, 0, n);
    }

    private void addSubjects(int j) {
        int n = data.columns.count(j);
        for (int a = 0; a < whitened.length; a++) {
            Columns.multiply(data.weights, whitened[a], weighted, 0, n);
            for (int b = 0; b <= a; b++) {
                products[a][b] += Columns.dot(weighted, whitened[b], 0, n);
            }
        }
    }

    /** Centring Z ties eta to the raw intercept, and so to its prior. An imaginary subject has d = 1 and W = 0. */
    private void addImaginary(int j, CurrentPrior.PriorSubject subject) {
        Arrays.fill(imaginaryRow, 0);
        for (int t = 0; t <= j; t++) {
            double entry = draw.root()[j][t];
            for (int term = 0; term < common; term++) {
                imaginaryRow[term] += entry * subject.terms()[q + term];
            }
            imaginaryRow[response] += entry * subject.residual(t, draw.normal.coefficients()[t]);
        }
        Matrices.addOuter(products, 1, imaginaryRow, imaginaryRow.length);
    }
}
