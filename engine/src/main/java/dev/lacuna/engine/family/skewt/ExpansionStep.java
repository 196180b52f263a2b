package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Gig;
import dev.lacuna.engine.random.Rng;

/**
 * Steps PX1 and PX2 of Tang (2019): two rescalings that leave the outcomes' likelihood as it is. GIG(l, a, b) is the
 * distribution of {@link Gig}.
 */
final class ExpansionStep {
    private final SkewT model;
    private final SkewTDraw draw;
    private final Augmented data;
    private final CurrentPrior prior;
    private final Rng rng;

    ExpansionStep(SkewT model, SkewTDraw draw, Augmented data, CurrentPrior prior, Rng rng) {
        this.model = model;
        this.draw = draw;
        this.data = data;
        this.prior = prior;
        this.rng = rng;
    }

    /**
     * PX1 is for heavy tails and PX2 for skewness. With t_j and E_j as in {@link RegressionStep}:
     *
     * <pre>
     * PX1, A.1.2:  g   ~ GIG(l, sum of d_i (nu + W_i^2), sum of gamma_j t_j' E_j t_j)
     * PX2, A.1.3:  h^2 ~ GIG((n - p) / 2, sum of d_i W_i^2, sum of b_j^2 4 d_psi_j / pi^2)
     * </pre>
     *
     * @param weightExponent l, which corrects the paper's: see {@link RegressionStep#weightExponent}
     */
    void update(double weightExponent) {
        double weightSum = 0;
        double skewingSquares = 0;
        for (int r = 0; r < data.rows(); r++) {
            weightSum += data.weights[r];
            skewingSquares += data.weights[r] * data.skewing[r] * data.skewing[r];
        }
        double skewnessSquares = prior.skewnessSquares();
        double g = 1;
        if (model.heavy()) {
            double priorSquares = prior.squares(draw.root(), null) + skewnessSquares;
            g = Gig.sample(weightExponent, weightSum * draw.nu + skewingSquares, priorSquares, rng);
            scaleWeights(g);
        }
        if (model.skewed()) {
            // PX1 has multiplied the first of these sums by g, and divided the second.
            double hSquared =
                    Gig.sample((data.rows() - model.visits()) / 2.0, skewingSquares * g, skewnessSquares / g, rng);
            scaleSkewing(Math.sqrt(hSquared));
        }
    }

    /** Multiplies every d_i by g, and divides every gamma_j. */
    private void scaleWeights(double g) {
        Matrices.scale(data.weights, g, data.rows());
        for (double[] row : draw.root()) {
            Matrices.scale(row, 1 / Math.sqrt(g), row.length);
        }
    }

    /** Multiplies every W_i by h, and divides psi. */
    private void scaleSkewing(double h) {
        Matrices.scale(data.skewing, h, data.rows());
        Matrices.scale(draw.skewness, 1 / h, model.visits());
    }
}
