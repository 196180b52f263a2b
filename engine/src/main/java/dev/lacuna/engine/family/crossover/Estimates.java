package dev.lacuna.engine.family.crossover;

import org.apache.commons.math3.util.FastMath;

/**
 * A value of the crossover model's parameters.
 *
 * @param beta by column of X; its intercept is for the centred outcome
 * @param error ve
 * @param subject vs
 */
record Estimates(double[] beta, double error, double subject) {
    /** The places of ve and vs in {@link #variances}, and in their information. */
    static final int ERROR = 0;

    static final int SUBJECT = 1;

    /** A subject's observed values: their count, and the sum of their residuals and of the squares. */
    record Residuals(int count, double sum, double squares) {}

    double[] variances() {
        return new double[] {error, subject};
    }

    Residuals residuals(EffectColumns layout, int k) {
        int count = 0;
        double sum = 0;
        double squares = 0;
        for (int place = 0; place < layout.values[k].length; place++) {
            double residual = layout.values[k][place] - layout.mean(k, place, beta);
            if (!Double.isNaN(residual)) {
                count++;
                sum += residual;
                squares += residual * residual;
            }
        }
        return new Residuals(count, sum, squares);
    }

    /** m_k = vs sum(r_k) / a_k: the mean of the subject's effect given these values, by (4) of Pareek et al. */
    double effectMean(Residuals residuals) {
        return subject * residuals.sum / (error + residuals.count * subject);
    }

    /** v_k = ve vs / a_k: its variance given this many values, by the same equation. */
    double effectVariance(int count) {
        return error * subject / (error + count * subject);
    }

    /**
     * Of the observed data, under the marginal distribution at the end of section 3 of Pareek et al. It is not EM's
     * objective, which counts missing values as data. Each subject adds to -2 times it
     *
     * <pre>
     * n_k log(2 pi ve) + log(1 + n_k rho) + (r_k'r_k - m_k sum(r_k)) / ve
     * </pre>
     */
    double logLikelihood(EffectColumns layout) {
        double deviance = 0;
        for (int k = 0; k < layout.subjects(); k++) {
            Residuals r = residuals(layout, k);
            deviance += r.count * FastMath.log(2 * Math.PI * error)
                    + FastMath.log(1 + r.count * subject / error)
                    + (r.squares - effectMean(r) * r.sum) / error;
        }
        return -deviance / 2;
    }
}
