package dev.lacuna.engine.model.probit;

import dev.lacuna.engine.linalg.LogProduct;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.mcmc.RandomWalk;
import dev.lacuna.engine.model.sequential.MonotoneColumns;
import dev.lacuna.engine.random.Normal;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.random.TruncatedNormal;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Visit by visit, draws the cut-points with that visit's latent values integrated out (after Cowles 1996), and straight
 * afterwards the latent values. Drawing a cut-point between its neighbouring latent values would mix far more slowly.
 */
final class LatentStep {
    private final ProbitPrior prior;
    private final ProbitState state;
    private final MonotoneColumns data;
    private final Rng rng;
    private final int p;
    private final int categories;

    /** By visit, term and row. */
    private final double[][][] columns;

    /** By visit and row; -1 in a gap. */
    private final int[][] observed;

    /** By visit and category. */
    private final int[][][] rows;

    private final double[][] means;
    private final double[][] residuals;
    private final double[] centres;
    private final double[] sds;
    private final double[] inverseSds;
    private final double[] precisionRow;
    private final double[] probabilities;
    private final double[] proposedProbabilities;
    private final RandomWalk[][] walks;
    private final LogProduct ratio = new LogProduct();

    LatentStep(Probit model, ProbitState state, MonotoneColumns data, Rng rng) {
        this.state = state;
        this.data = data;
        this.rng = rng;
        prior = model.prior();
        p = model.visits();
        categories = model.categories();
        int[] subjects = data.subjects();
        columns = new double[p][][];
        observed = new int[p][];
        rows = new int[p][categories][];
        walks = new RandomWalk[p][categories];
        for (int j = 0; j < p; j++) {
            int visit = j;
            columns[j] = j == 0 || model.design().varies() ? model.design().columns(subjects, j) : columns[0];
            observed[j] = IntStream.range(0, data.count(j))
                    .map(r -> model.category(subjects[r], visit))
                    .toArray();
            Arrays.setAll(
                    rows[j],
                    k -> IntStream.range(0, data.count(visit))
                            .filter(r -> observed[visit][r] == k)
                            .toArray());
            Arrays.setAll(walks[j], k -> new RandomWalk(0.15));
        }
        means = new double[p][subjects.length];
        residuals = new double[p][subjects.length];
        centres = new double[subjects.length];
        sds = new double[subjects.length];
        inverseSds = new double[subjects.length];
        precisionRow = new double[p];
        probabilities = new double[subjects.length];
        proposedProbabilities = new double[subjects.length];
    }

    /** Returns the share of cut-point proposals that were accepted. */
    double update(boolean tuning) {
        for (int j = 0; j < p; j++) {
            Arrays.fill(means[j], 0, data.count(j), 0);
            for (int k = 0; k < columns[j].length; k++) {
                Matrices.addScaled(means[j], state.coefficients()[j][k], columns[j][k], data.count(j));
            }
            setResiduals(j);
        }
        int accepted = 0;
        for (int j = 0; j < p; j++) {
            condition(j);
            if (categories > 2) {
                accepted += drawCutpoints(j, tuning);
            }
            drawLatent(j);
            setResiduals(j);
        }
        return accepted / (p * (categories - 1.0));
    }

    private void setResiduals(int j) {
        double[] z = data.outcome(j);
        double[] mean = means[j];
        double[] residual = residuals[j];
        for (int r = 0, n = data.count(j); r < n; r++) {
            residual[r] = z[r] - mean[r];
        }
    }

    /** Each row's mean and SD at visit j given its other visits. Row j of the precision grows with the last visit. */
    private void condition(int j) {
        System.arraycopy(means[j], 0, centres, 0, data.count(j));
        Arrays.fill(precisionRow, 0);
        for (int last = j; last < p; last++) {
            double[] row = state.root()[last];
            Matrices.addScaled(precisionRow, row[j], row, last + 1);
            int from = data.count(last + 1);
            int to = data.count(last);
            double variance = 1 / precisionRow[j];
            double sd = Math.sqrt(variance);
            Arrays.fill(sds, from, to, sd);
            Arrays.fill(inverseSds, from, to, 1 / sd);
            for (int k = 0; k <= last; k++) {
                if (k != j) {
                    Matrices.addScaled(centres, -precisionRow[k] * variance, residuals[k], from, to);
                }
            }
        }
    }

    private void drawLatent(int j) {
        double[] z = data.outcome(j);
        double[] cutpoints = state.cutpoints[j];
        int[] categoryOfRow = observed[j];
        for (int r = 0; r < categoryOfRow.length; r++) {
            int k = categoryOfRow[r];
            double standard;
            if (k < 0) {
                standard = rng.normal();
            } else if (categories == 2) {
                int side = 2 * k - 1;
                standard = side * TruncatedNormal.above(-side * centres[r] * inverseSds[r], rng);
            } else {
                standard = TruncatedNormal.between(
                        (cutpoints[k] - centres[r]) * inverseSds[r],
                        (cutpoints[k + 1] - centres[r]) * inverseSds[r],
                        rng);
            }
            z[r] = centres[r] + sds[r] * standard;
        }
    }

    private int drawCutpoints(int j, boolean tuning) {
        double[] cutpoints = state.cutpoints[j];
        for (int k = 0; k < categories; k++) {
            evaluate(rows[j][k], cutpoints[k], cutpoints[k + 1], probabilities);
        }
        int accepted = 0;
        for (int k = 1; k < categories; k++) {
            double step = walks[j][k].propose(rng);
            if (walks[j][k].accepts(logRatio(j, k, step), tuning, rng)) {
                accepted++;
                // Category k - 1 is not read again in this sweep.
                for (int r : rows[j][k]) {
                    probabilities[r] = proposedProbabilities[r];
                }
                move(j, k, step);
                if (k == 1) {
                    Matrices.shift(centres, -step, data.count(j));
                    Matrices.shift(means[j], -step, data.count(j));
                }
            }
        }
        return accepted;
    }

    private double logRatio(int j, int k, double step) {
        double[] cutpoints = state.cutpoints[j];
        double proposed = cutpoints[k] + step;
        if (!(proposed > cutpoints[k - 1] && proposed < cutpoints[k + 1])) {
            return Double.NEGATIVE_INFINITY;
        }
        evaluate(rows[j][k - 1], cutpoints[k - 1], proposed, proposedProbabilities);
        evaluate(rows[j][k], proposed, cutpoints[k + 1], proposedProbabilities);
        double logRatio = logLikelihoodRatio(rows[j][k - 1]) + logLikelihoodRatio(rows[j][k]);
        if (k > 1) {
            return logRatio + prior.logCutpoint(proposed) - prior.logCutpoint(cutpoints[k]);
        }
        logRatio -= prior.logLocations(state);
        move(j, k, step);
        logRatio += prior.logLocations(state);
        move(j, k, -step);
        return logRatio;
    }

    /** The first cut-point stays at 0, so everything else moves the other way. */
    private void move(int j, int k, double step) {
        double[] cutpoints = state.cutpoints[j];
        if (k > 1) {
            cutpoints[k] += step;
            return;
        }
        state.coefficients()[j][0] -= step;
        for (int later = 2; later < categories; later++) {
            cutpoints[later] -= step;
        }
    }

    private void evaluate(int[] inCategory, double lower, double upper, double[] into) {
        for (int r : inCategory) {
            into[r] = Normal.between((lower - centres[r]) * inverseSds[r], (upper - centres[r]) * inverseSds[r]);
        }
    }

    private double logLikelihoodRatio(int[] inCategory) {
        for (int r : inCategory) {
            ratio.times(proposedProbabilities[r] / probabilities[r]);
        }
        return ratio.take();
    }
}
