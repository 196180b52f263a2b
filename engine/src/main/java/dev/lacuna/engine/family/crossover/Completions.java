package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;

/** Two ways to complete a crossover trial at random. */
final class Completions {
    private static final int DONORS = 5;

    private Completions() {}

    /** From the mixed model, with its parameters drawn from the normal about their estimates. */
    static Function<Rng, double[][]> fromModel(EffectColumns layout, MixedFit fit, Estimates estimates) {
        Cholesky precision = fit.precision(estimates);
        Cholesky information = fit.varianceInformation(estimates);
        return rng -> {
            double[] beta = about(estimates.beta(), precision, 1, rng);
            double[] variances;
            do {
                variances = about(new double[] {estimates.error(), estimates.subject()}, information, 1, rng);
            } while (variances[0] <= 0);
            var drawn = new Estimates(beta, variances[0], Math.max(0, variances[1]));
            double[][] values = layout.copyOfValues();
            for (int k = 0; k < values.length; k++) {
                Estimates.Residuals observed = drawn.residuals(layout, k);
                double effect =
                        drawn.effectMean(observed) + Math.sqrt(drawn.effectVariance(observed.count())) * rng.normal();
                for (int place = 0; place < values[k].length; place++) {
                    if (Double.isNaN(values[k][place])) {
                        values[k][place] =
                                layout.mean(k, place, beta) + effect + Math.sqrt(drawn.error()) * rng.normal();
                    }
                }
            }
            return values;
        };
    }

    private static double[] about(double[] mean, Cholesky precision, double sd, Rng rng) {
        var draw = new double[mean.length];
        Arrays.setAll(draw, c -> sd * rng.normal());
        precision.solveUpper(draw, draw.length);
        Matrices.addScaled(draw, 1, mean, draw.length);
        return draw;
    }

    /**
     * Predictive mean matching, on the model's terms and an effect for each subject. A missing value is predicted from
     * drawn coefficients, and copies one of the observed values whose fitted predictions are nearest.
     */
    static Function<Rng, double[][]> byMatching(EffectColumns layout, MixedFit fit) {
        // At so large a rho the subjects' effects are as good as fixed.
        Estimates fixed = fit.at(1e6);
        Cholesky precision = fit.precision(fixed);
        var donors = new ArrayList<double[]>();
        for (int k = 0; k < layout.subjects(); k++) {
            double effect = fixed.effectMean(fixed.residuals(layout, k));
            for (int place = 0; place < layout.values[k].length; place++) {
                if (!Double.isNaN(layout.values[k][place])) {
                    donors.add(new double[] {layout.mean(k, place, fixed.beta()) + effect, layout.values[k][place]});
                }
            }
        }
        donors.sort(Comparator.comparingDouble(donor -> donor[0]));
        double[] predictions = donors.stream().mapToDouble(donor -> donor[0]).toArray();
        return rng -> {
            double inflation = Math.sqrt(fit.observed() / rng.chiSquare(fit.df()));
            double[] beta = about(fixed.beta(), precision, inflation, rng);
            var drawn = new Estimates(beta, fixed.error(), fixed.subject());
            double[][] values = layout.copyOfValues();
            for (int k = 0; k < values.length; k++) {
                Estimates.Residuals observed = drawn.residuals(layout, k);
                double effect =
                        (observed.sum() + inflation * Math.sqrt(fixed.error() * observed.count()) * rng.normal())
                                / observed.count();
                for (int place = 0; place < values[k].length; place++) {
                    if (Double.isNaN(values[k][place])) {
                        values[k][place] = donors.get(donor(predictions, layout.mean(k, place, beta) + effect, rng))[1];
                    }
                }
            }
            return values;
        };
    }

    private static int donor(double[] sorted, double target, Rng rng) {
        int found = Arrays.binarySearch(sorted, target);
        int from = found < 0 ? -found - 1 : found;
        int to = from;
        while (to - from < Math.min(DONORS, sorted.length)) {
            if (to == sorted.length || (from > 0 && target - sorted[from - 1] <= sorted[to] - target)) {
                from--;
            } else {
                to++;
            }
        }
        return from + rng.below(to - from);
    }
}
