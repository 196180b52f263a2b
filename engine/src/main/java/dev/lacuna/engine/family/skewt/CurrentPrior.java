package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The prior on Sigma, alpha and psi at the current values of its own parameters, rho and d_psi:
 *
 * <pre>
 * Sigma ~ inverse Wishart(n_w, A_w)
 * alpha ~ matrix normal, with row covariance Sigma and column precision M
 * b_j   ~ N(0, pi^2 / (4 d_psi_j)),  d_psi_j ~ Gamma(1/4, 1/4)
 * </pre>
 *
 * A_w is fixed, or is Huang and Wand's (2013): 2 n0 diag(rho), with n0 = n_w - p + 1 and rho_j ~ Gamma(1/2, 1 / a0^2).
 * The normal for b_j is that of Tang (2019), A.1.3; the gamma that mixes it is ours.
 */
final class CurrentPrior {
    private static final double SKEWNESS_PRECISION = 4 / (Math.PI * Math.PI);

    /**
     * One of the r* subjects whose data say just what alpha's prior does.
     *
     * @param terms by term, per-visit and then common
     * @param outcomes by visit
     */
    record PriorSubject(double[] terms, double[] outcomes) {
        static PriorSubject of(double[] termsThenOutcomes, int width) {
            return new PriorSubject(
                    Arrays.copyOf(termsThenOutcomes, width),
                    Arrays.copyOfRange(termsThenOutcomes, width, termsThenOutcomes.length));
        }

        /** y_j - alpha_j'x - eta'z, from that visit's coefficients. */
        double residual(int visit, double[] coefficients) {
            return outcomes[visit] - Matrices.dot(coefficients, terms, terms.length);
        }
    }

    /** A_w, as a lower triangle by visit and visit. */
    final double[][] scale;

    /** By visit: 4 d_psi_j / pi^2, the precision of b_j. Zeros if the model is not skewed. */
    final double[] skewnessPrecisions;

    /** The r* subjects who stand for M and alpha's prior mean. */
    final PriorSubject[] imaginary;

    private final SkewT model;
    private final SkewTDraw draw;
    private final Rng rng;
    private final int p;

    /** Work space, by visit: one imaginary subject's e. */
    private final double[] residuals;

    CurrentPrior(SkewT model, SkewTDraw draw, Rng rng) {
        this.model = model;
        this.draw = draw;
        this.rng = rng;
        p = model.visits();
        scale = Matrices.triangle(p);
        Matrices.addScaled(scale, 1, model.prior().scale());
        skewnessPrecisions = new double[p];
        Design design = model.normal().design();
        imaginary = model
                .prior()
                .imaginarySubjects(design.centres(), model.normal().visitCentres())
                .stream()
                .map(subject -> PriorSubject.of(subject, design.width()))
                .toArray(PriorSubject[]::new);
        residuals = new double[p];
    }

    /**
     * Step P0 of Tang (2019), reconstructed from the prior above.
     *
     * <pre>
     * rho_j   | Sigma ~ Gamma((n0 + p) / 2, 1 / a0^2 + n0 inverse(Sigma)_jj)
     * d_psi_j | b_j   ~ Gamma(3/4, 1/4 + 2 b_j^2 / pi^2)
     * </pre>
     */
    void update() {
        double n0 = model.prior().df() - p + 1;
        double a0 = model.halfT();
        for (int j = 0; j < p; j++) {
            if (a0 > 0) {
                double rate = 1 / (a0 * a0) + n0 * Matrices.columnSquares(draw.root(), j);
                scale[j][j] = 2 * n0 * rng.gamma((n0 + p) / 2) / rate;
            }
            if (model.skewed()) {
                double b = draw.whitenedSkewness(j);
                double rate = 0.25 + SKEWNESS_PRECISION * b * b / 2;
                skewnessPrecisions[j] = SKEWNESS_PRECISION * rng.gamma(0.75) / rate;
            }
        }
    }

    /** With d_psi_j integrated out, b_j is t with 1/2 df and scale pi/2. Its density is as this to the power -3/4. */
    static double skewnessKernel(double b) {
        return 1 + 2 * SKEWNESS_PRECISION * b * b;
    }

    /** -2 times the exponent of the prior on psi: the sum of b_j^2 4 d_psi_j / pi^2. */
    double skewnessSquares() {
        double squares = 0;
        for (int j = 0; j < p; j++) {
            double b = draw.whitenedSkewness(j);
            squares += skewnessPrecisions[j] * b * b;
        }
        return squares;
    }

    /**
     * -2 times the exponent of the prior on Sigma and alpha: trace(T A_w T'), plus each imaginary subject's u'u.
     *
     * @param root the T to take it at
     * @param shifts by visit, added to the draw's intercepts; null for none
     */
    double squares(double[][] root, double @Nullable [] shifts) {
        double squares = 0;
        for (double[] row : root) {
            squares += Matrices.lowerQuadratic(scale, row);
        }
        for (PriorSubject subject : imaginary) {
            for (int j = 0; j < p; j++) {
                double shift = shifts == null ? 0 : shifts[j] * subject.terms[SkewTDraw.INTERCEPT];
                residuals[j] = subject.residual(j, draw.normal.coefficients()[j]) - shift;
                double u = Matrices.dot(root[j], residuals, j + 1);
                squares += u * u;
            }
        }
        return squares;
    }
}
