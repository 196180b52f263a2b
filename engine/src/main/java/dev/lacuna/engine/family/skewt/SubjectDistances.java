package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.linalg.Columns;
import dev.lacuna.engine.linalg.Matrices;
import java.util.Arrays;

/**
 * What each subject's observed values say about their W and d: the quantities under equation (19) of Tang (2019). The
 * paper factors a matrix A_wi for each subject. Here u_i and b, up to visit s_i, first lose their parts along the gaps
 * ({@link GapStep}), which leaves three inner products:
 *
 * <pre>
 * L_w11^2 = 1 + b'b,    mu_wi1 = u_i'b / L_w11^2,    b_d - nu = u_i'u_i - mu_wi1 u_i'b
 * </pre>
 *
 * {@link dev.lacuna.engine.family.sequential.ObservedDensity} finds the same for one subject.
 */
final class SubjectDistances {
    /** By pattern of gaps. */
    final GapStep[] patterns;

    /** By row: o_i + k, the dimension of the observed values and W together. */
    final int[] dimensions;

    /** By row, if the model is skewed: b_d - nu. */
    final double[] distances;

    /** By row, if the model is skewed: mu_wi1. */
    final double[] means;

    /** By row, if the model is skewed: L_w11. */
    final double[] rootPrecisions;

    private final boolean skewed;
    private final SkewTDraw draw;
    private final Augmented data;

    /** b, by visit. */
    private final double[] whitenedSkewness;

    /** u, by visit and row. */
    private final double[][] whitenedResiduals;

    /** By row: u_i'u_i. */
    private final double[] squares;

    /** By row: u_i'b. */
    private final double[] products;

    /** By row: 1 + b'b. */
    private final double[] precisions;

    SubjectDistances(SkewT model, SkewTDraw draw, Augmented data) {
        this.draw = draw;
        this.data = data;
        skewed = model.skewed();
        int n = data.rows();
        patterns = data.gaps.stream().map(pattern -> new GapStep(pattern, data)).toArray(GapStep[]::new);
        double[][] outcomes = model.normal().trial().grid().values();
        dimensions = Arrays.stream(data.columns.subjects())
                .map(subject -> countObserved(outcomes[subject]) + model.skewingTerms())
                .toArray();
        distances = new double[n];
        means = new double[n];
        rootPrecisions = new double[n];
        whitenedSkewness = new double[model.visits()];
        whitenedResiduals = new double[model.visits()][n];
        squares = new double[n];
        products = new double[n];
        precisions = new double[n];
    }

    private static int countObserved(double[] outcomes) {
        return (int) Arrays.stream(outcomes).filter(y -> !Double.isNaN(y)).count();
    }

    /** The squared distance of a row's observed values and its current W, if it has one. */
    double withSkewing(int r) {
        return skewed ? Latents.distanceWith(data.skewing[r], distances[r], means[r], rootPrecisions[r]) : squares[r];
    }

    /** The residuals must be set. */
    void update() {
        sumProducts();
        for (GapStep pattern : patterns) {
            pattern.project(draw.root(), whitenedSkewness, whitenedResiduals);
            removeGaps(pattern);
        }
        if (skewed) {
            for (int r = 0; r < distances.length; r++) {
                means[r] = products[r] / precisions[r];
                distances[r] = squares[r] - products[r] * means[r];
                rootPrecisions[r] = Math.sqrt(precisions[r]);
            }
        }
    }

    /** The three inner products, with the gaps at their present values. */
    private void sumProducts() {
        Arrays.fill(squares, 0);
        Arrays.fill(products, 0);
        double precision = 1;
        for (int j = 0; j < whitenedResiduals.length; j++) {
            int n = data.columns.count(j);
            double[] u = whitenedResiduals[j];
            Arrays.fill(u, 0, n, 0);
            Columns.addCombination(u, draw.root()[j], data.residuals, j + 1, 0, n);
            for (int r = 0; r < n; r++) {
                squares[r] += u[r] * u[r];
            }
            double b = draw.whitenedSkewness(j);
            whitenedSkewness[j] = b;
            Columns.addScaled(products, b, u, 0, n);
            precision += b * b;
            // These are the rows whose last visit is j.
            Arrays.fill(precisions, data.columns.count(j + 1), n, precision);
        }
    }

    private void removeGaps(GapStep pattern) {
        double[] skewnessPart = pattern.skewnessPart;
        int gaps = skewnessPart.length;
        double lostPrecision = Matrices.dot(skewnessPart, skewnessPart, gaps);
        for (int member = 0; member < pattern.rows.length; member++) {
            int r = pattern.rows[member];
            double[] residualPart = pattern.residualParts[member];
            squares[r] -= Matrices.dot(residualPart, residualPart, gaps);
            products[r] -= Matrices.dot(residualPart, skewnessPart, gaps);
            precisions[r] -= lostPrecision;
        }
    }
}
