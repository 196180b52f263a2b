package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.sequential.Regressions;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Gig;
import dev.lacuna.engine.random.Rng;
import org.jspecify.annotations.Nullable;

/**
 * The paper's steps P0 and P1: the priors' own parameters, then each visit's regression on (x, W, earlier visits),
 * weighted by d. Also its two parameter expansions, which rescale what those steps use. Not final, so that a test can
 * put back the paper's exponent.
 */
class RegressionStep {
    private static final double SKEWNESS_PRECISION = 4 / (Math.PI * Math.PI);

    private final SkewT model;
    private final SkewTDraw draw;
    private final Augmented data;
    private final Rng rng;
    private final int p;
    private final int q;
    private final int k;

    /** The scale of Sigma's inverse-Wishart prior, as it stands. */
    final double[][] scale;

    /** The prior's imaginary subjects: a centred row, then their outcomes. */
    final double[][] imaginary;

    private final double[] skewnessPrecisions;
    private final double[] z;
    private final double[][] priorProducts;
    private final double[][] sum;
    private final Cholesky factor;
    private final Regressions regressions;
    private final double[][] coefficients;
    private final double[] residuals;

    RegressionStep(SkewT model, SkewTDraw draw, Augmented data, Rng rng) {
        this.model = model;
        this.draw = draw;
        this.data = data;
        this.rng = rng;
        p = model.visits();
        Design design = model.normal().design();
        q = design.perVisit();
        k = model.skewed() ? 1 : 0;
        scale = Matrices.triangle(p);
        Matrices.addScaled(scale, 1, model.prior().scale());
        imaginary = model.prior()
                .imaginarySubjects(design.centres(), model.normal().visitCentres())
                .toArray(double[][]::new);
        skewnessPrecisions = new double[p];
        z = new double[q + k + p];
        priorProducts = Matrices.triangle(z.length);
        sum = Matrices.triangle(z.length);
        factor = new Cholesky(z.length);
        regressions = new Regressions(q + k, p);
        coefficients = new double[p][q + k];
        residuals = new double[p];
    }

    void update() {
        drawPriorParameters();
        setPriorProducts();
        double[][][] products = data.columns.crossProducts(model.heavy() ? data.weights : null);
        for (int j = 0; j < p; j++) {
            Matrices.add(products[j], priorProducts, sum);
            if (k == 1) {
                sum[q][q] += skewnessPrecisions[j];
            }
            if (!factor.factor(sum, q + k + j + 1)) {
                throw model.normal().singular(j);
            }
            regressions.draw(j, factor, model.prior().posteriorDf(j, data.columns.count(j), q), rng);
        }
        regressions.coefficients(coefficients);
        regressions.root(draw.root());
        for (int j = 0; j < p; j++) {
            System.arraycopy(coefficients[j], 0, draw.normal.coefficients()[j], 0, q);
            draw.skewness[j] = k == 1 ? coefficients[j][q] : 0;
        }
    }

    private void drawPriorParameters() {
        double[][] root = draw.root();
        double n0 = model.prior().df() - p + 1;
        for (int j = 0; j < p; j++) {
            if (model.halfT() > 0) {
                double rate = 1 / (model.halfT() * model.halfT()) + n0 * Matrices.columnSquares(root, j);
                scale[j][j] = 2 * n0 * rng.gamma((n0 + p) / 2) / rate;
            }
            if (k == 1) {
                double b = Matrices.dot(root[j], draw.skewness, j + 1);
                skewnessPrecisions[j] = SKEWNESS_PRECISION * rng.gamma(0.75) / (0.25 + SKEWNESS_PRECISION * b * b / 2);
            }
        }
    }

    /** e_j integrated out: each entry of T psi is t with 1/2 df and scale pi/2. */
    static double skewnessKernel(double whitened) {
        return 1 + 2 * SKEWNESS_PRECISION * whitened * whitened;
    }

    private void setPriorProducts() {
        Matrices.clear(priorProducts);
        int width = model.normal().design().width();
        for (double[] subject : imaginary) {
            System.arraycopy(subject, 0, z, 0, q);
            for (int j = 0; j < p; j++) {
                z[q + k + j] = subject[width + j] - commonEffect(j, subject);
            }
            Matrices.addOuter(priorProducts, 1, z, z.length);
        }
        for (int j = 0; j < p; j++) {
            for (int t = 0; t <= j; t++) {
                priorProducts[q + k + j][q + k + t] += scale[j][t];
            }
        }
    }

    private double commonEffect(int visit, double[] subject) {
        double[] all = draw.normal.coefficients()[visit];
        double sum = 0;
        for (int l = q; l < all.length; l++) {
            sum += all[l] * subject[l];
        }
        return sum;
    }

    /** -2 times the exponent of the prior on Sigma and alpha, with each visit's intercept moved by a shift. */
    double priorSquares(double[][] root, double @Nullable [] shifts) {
        double squares = 0;
        for (double[] row : root) {
            squares += Matrices.lowerQuadratic(scale, row);
        }
        int width = model.normal().design().width();
        for (double[] subject : imaginary) {
            for (int j = 0; j < p; j++) {
                double fitted = Matrices.dot(draw.normal.coefficients()[j], subject, width);
                residuals[j] = subject[width + j] - fitted - (shifts == null ? 0 : shifts[j] * subject[0]);
                double innovation = Matrices.dot(root[j], residuals, j + 1);
                squares += innovation * innovation;
            }
        }
        return squares;
    }

    /** PX1 scales every d against Sigma; PX2 every W against psi. */
    void expand() {
        double weights = 0;
        double skewing = 0;
        for (int r = 0; r < data.rows(); r++) {
            weights += data.weights[r];
            skewing += data.weights[r] * data.skewing[r] * data.skewing[r];
        }
        double[][] root = draw.root();
        double skewnessSquares = 0;
        for (int j = 0; j < p; j++) {
            double b = Matrices.dot(root[j], draw.skewness, j + 1);
            skewnessSquares += skewnessPrecisions[j] * b * b;
        }
        double g = 1;
        if (model.heavy()) {
            g = Gig.sample(
                    weightExponent(), weights * draw.nu + skewing, priorSquares(root, null) + skewnessSquares, rng);
            Matrices.scale(data.weights, g, data.rows());
            for (double[] row : root) {
                Matrices.scale(row, 1 / Math.sqrt(g), row.length);
            }
        }
        if (k == 1) {
            double h = Math.sqrt(Gig.sample((data.rows() - p) / 2.0, skewing * g, skewnessSquares / g, rng));
            Matrices.scale(data.skewing, h, data.rows());
            Matrices.scale(draw.skewness, 1 / h, p);
        }
    }

    /** The paper prints this 1/2 larger. */
    double weightExponent() {
        return (data.rows() * (draw.nu + k) - p * (model.prior().df() + imaginary.length + k)) / 2;
    }
}
