package dev.lacuna.engine.family.crossover;

import org.apache.commons.math3.util.FastMath;

/**
 * A value of the crossover model's parameters.
 *
 * @param beta its intercept is for the centred outcome
 * @param error ve
 * @param subject vs
 */
record Estimates(double[] beta, double error, double subject) {

    /** A subject's observed values: their count, and the sum of their residuals and of the squares. */
    record Residuals(int count, double sum, double squares) {}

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

    /** The mean of the subject's effect given their observed values. */
    double effectMean(Residuals residuals) {
        return subject * residuals.sum / (error + residuals.count * subject);
    }

    double effectVariance(int count) {
        return error * subject / (error + count * subject);
    }

    /** Of the observed data. */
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
