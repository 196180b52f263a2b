package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.random.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Predictive mean matching, on the model's terms and an effect for each subject. A missing value is predicted from
 * drawn coefficients, and copies one of the observed values whose fitted predictions are nearest. Pareek et al. use
 * matching as a comparator (section 8); the regression is ours. Under a flat prior:
 *
 * <pre>
 * sigma^2 ~ the residual sum of squares / chi-square(df)
 * beta    ~ N(its estimate, its covariance times sigma^2 / ve)
 * b_k     ~ N(the mean of r_k, sigma^2 / n_k)
 * </pre>
 */
final class MeanMatching {
    private static final int DONORS = 5;

    /** At so large a rho the subjects' effects are as good as fixed. */
    private static final double FIXED_EFFECTS_RHO = 1e6;

    private record Donor(double prediction, double value) {}

    private final EffectColumns layout;
    private final MixedFit fit;
    private final Estimates fixed;
    private final Cholesky precision;

    /** The fitted prediction of each observed value, in rising order. */
    private final double[] predictions;

    /** The observed values, in the order of their predictions. */
    private final double[] donated;

    MeanMatching(EffectColumns layout, MixedFit fit) {
        this.layout = layout;
        this.fit = fit;
        fixed = fit.at(FIXED_EFFECTS_RHO);
        precision = fit.precision(fixed);
        var donors = new ArrayList<Donor>();
        for (int k = 0; k < layout.subjects(); k++) {
            double effect = fixed.effectMean(fixed.residuals(layout, k));
            for (int place = 0; place < layout.values[k].length; place++) {
                if (!Double.isNaN(layout.values[k][place])) {
                    donors.add(new Donor(layout.mean(k, place, fixed.beta()) + effect, layout.values[k][place]));
                }
            }
        }
        donors.sort(Comparator.comparingDouble(Donor::prediction));
        predictions = donors.stream().mapToDouble(Donor::prediction).toArray();
        donated = donors.stream().mapToDouble(Donor::value).toArray();
    }

    /** The values by subject and place, with none missing. */
    double[][] complete(Rng rng) {
        // sigma / sqrt(ve), since the residual sum of squares is ve times the count of observed values.
        double inflation = Math.sqrt(fit.observed() / rng.chiSquare(fit.df()));
        double[] beta = Completions.about(fixed.beta(), precision, inflation, rng);
        var drawn = new Estimates(beta, fixed.error(), fixed.subject());
        double[][] values = layout.copyOfValues();
        for (int k = 0; k < values.length; k++) {
            Estimates.Residuals observed = drawn.residuals(layout, k);
            double sdOfSum = inflation * Math.sqrt(fixed.error() * observed.count());
            double effect = (observed.sum() + sdOfSum * rng.normal()) / observed.count();
            for (int place = 0; place < values[k].length; place++) {
                if (Double.isNaN(values[k][place])) {
                    values[k][place] = drawNear(layout.mean(k, place, beta) + effect, rng);
                }
            }
        }
        return values;
    }

    /** Widens the range [from, to) of donors towards the nearer prediction until it has enough, and picks one. */
    private double drawNear(double target, Rng rng) {
        int found = Arrays.binarySearch(predictions, target);
        int from = found < 0 ? -found - 1 : found;
        int to = from;
        while (to - from < Math.min(DONORS, predictions.length)) {
            if (to == predictions.length || (from > 0 && target - predictions[from - 1] <= predictions[to] - target)) {
                from--;
            } else {
                to++;
            }
        }
        return donated[from + rng.below(to - from)];
    }
}
