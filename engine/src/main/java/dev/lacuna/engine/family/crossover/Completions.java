package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;
import java.util.function.Function;

/** Two ways to complete a crossover trial at random. Each gives values by subject and place. */
final class Completions {
    private Completions() {}

    /**
     * From the mixed model:
     *
     * <pre>
     * beta, and apart from it (ve, vs) ~ N(the estimates, the inverse of their information)
     * b_k | the observed values        ~ N(m_k, v_k)
     * a missing value | b_k            ~ N(x'beta + b_k, ve)
     * </pre>
     *
     * The last two draw exactly from the target of the Gibbs sampler in section 10.3 of Pareek et al. That holds the
     * parameters fixed and averages its draws, both of which make standard errors too small.
     */
    static Function<Rng, double[][]> fromModel(EffectColumns layout, MixedFit fit, Estimates estimates) {
        Cholesky precision = fit.precision(estimates);
        Cholesky information = fit.varianceInformation(estimates);
        return rng -> complete(layout, drawParameters(estimates, precision, information, rng), rng);
    }

    /** The variances are drawn again until ve is positive, and a negative vs becomes 0. */
    private static Estimates drawParameters(Estimates estimates, Cholesky precision, Cholesky information, Rng rng) {
        double[] beta = about(estimates.beta(), precision, 1, rng);
        double[] variances;
        do {
            variances = about(estimates.variances(), information, 1, rng);
        } while (variances[Estimates.ERROR] <= 0);
        return new Estimates(beta, variances[Estimates.ERROR], Math.max(0, variances[Estimates.SUBJECT]));
    }

    private static double[][] complete(EffectColumns layout, Estimates drawn, Rng rng) {
        double[][] values = layout.copyOfValues();
        for (int k = 0; k < values.length; k++) {
            Estimates.Residuals observed = drawn.residuals(layout, k);
            double effect =
                    drawn.effectMean(observed) + Math.sqrt(drawn.effectVariance(observed.count())) * rng.normal();
            for (int place = 0; place < values[k].length; place++) {
                if (Double.isNaN(values[k][place])) {
                    values[k][place] =
                            layout.mean(k, place, drawn.beta()) + effect + Math.sqrt(drawn.error()) * rng.normal();
                }
            }
        }
        return values;
    }

    /** A draw from N(mean, sd^2 inverse(L L')), L being this factor: mean + sd inverse(L') z. */
    static double[] about(double[] mean, Cholesky precision, double sd, Rng rng) {
        var draw = new double[mean.length];
        Arrays.setAll(draw, c -> sd * rng.normal());
        precision.solveUpper(draw, draw.length);
        Matrices.addScaled(draw, 1, mean, draw.length);
        return draw;
    }
}
