package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * Monte Carlo EM. The same antithetic normals serve every iteration, z for each subject and z' for each missing value,
 * which makes the iteration deterministic. A completed value is linear in them, so each subject needs only their
 * second moments over the draws.
 */
final class MonteCarloEm {
    static final int PAIRS = 1000;
    private static final int MOST_STEPS = 5000;
    private static final double TOLERANCE = 1e-7;

    private final EffectColumns layout;
    private final Noise[] noise;
    private final Cholesky planned;
    private final double[][] targets;
    private boolean converged;

    /** With S the sum of a subject's z': the means of z^2, z S, S^2 and the sum of z'^2. */
    private record Noise(double zz, double zs, double ss, double squares) {}

    MonteCarloEm(EffectColumns layout, long seed) {
        this.layout = layout;
        noise = new Noise[layout.subjects()];
        Arrays.setAll(
                noise,
                k -> noise(
                        Arrays.stream(layout.values[k]).filter(Double::isNaN).count(),
                        Rng.of(seed, Rng.Purpose.CHAIN, k)));
        targets =
                Arrays.stream(layout.values).map(row -> new double[row.length]).toArray(double[][]::new);
        planned = new MixedFit(layout, targets).precision(new Estimates(new double[0], 1, 0));
    }

    private static Noise noise(long missing, Rng rng) {
        var sums = new double[4];
        for (int pair = 0; missing > 0 && pair < PAIRS; pair++) {
            double z = rng.normal();
            double s = 0;
            for (int value = 0; value < missing; value++) {
                double other = rng.normal();
                s += other;
                sums[3] += other * other;
            }
            sums[0] += z * z;
            sums[1] += z * s;
            sums[2] += s * s;
        }
        return new Noise(sums[0] / PAIRS, sums[1] / PAIRS, sums[2] / PAIRS, sums[3] / PAIRS);
    }

    boolean converged() {
        return converged;
    }

    Estimates run(BooleanSupplier cancelled) {
        Estimates ordinary = new MixedFit(layout, layout.values).at(0);
        var current = new Estimates(ordinary.beta(), ordinary.error() / 2, ordinary.error() / 2);
        for (int step = 0; step < MOST_STEPS && !converged; step++) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            Estimates next = step(current);
            double change =
                    Math.max(Math.abs(next.error() - current.error()), Math.abs(next.subject() - current.subject()))
                            / next.error();
            for (int c = 0; c < layout.width(); c++) {
                change = Math.max(change, Math.abs(next.beta()[c] - current.beta()[c]) / Math.sqrt(next.error()));
            }
            converged = change < TOLERANCE;
            current = next;
        }
        return current;
    }

    /** With u a subject's expected effect given completed data, regresses the mean of y - u, and adds its variance. */
    private Estimates step(Estimates at) {
        var beta = new double[layout.width()];
        double errorSquares = 0;
        double subjectSquares = 0;
        int count = 0;
        for (int k = 0; k < noise.length; k++) {
            Estimates.Residuals observed = at.residuals(layout, k);
            int values = targets[k].length;
            int missing = values - observed.count();
            double mean = at.effectMean(observed);
            double a = Math.sqrt(at.effectVariance(observed.count()));
            double s = Math.sqrt(at.error());
            double v = at.effectVariance(values);
            double shrink = v / at.error();
            double u = shrink * (observed.sum() + missing * mean);
            Noise z = noise[k];
            double total = (double) missing * missing * a * a * z.zz + 2 * missing * a * s * z.zs + s * s * z.ss;
            double each = missing * a * a * z.zz + 2 * a * s * z.zs + s * s * z.squares;
            errorSquares += values * v + each + (values * shrink - 2) * shrink * total;
            subjectSquares += v + u * u + shrink * shrink * total;
            count += values;
            for (int place = 0; place < values; place++) {
                double y = layout.values[k][place];
                targets[k][place] = (Double.isNaN(y) ? layout.mean(k, place, at.beta()) + mean : y) - u;
                for (int column : layout.columns[k][place]) {
                    beta[column] += targets[k][place];
                }
            }
        }
        planned.solve(beta, beta.length);
        for (int k = 0; k < noise.length; k++) {
            for (int place = 0; place < targets[k].length; place++) {
                double residual = targets[k][place] - layout.mean(k, place, beta);
                errorSquares += residual * residual;
            }
        }
        return new Estimates(beta, errorSquares / count, subjectSquares / noise.length);
    }
}
