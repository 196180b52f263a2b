package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.family.sequential.MonotoneColumns;
import dev.lacuna.engine.linalg.Columns;
import dev.lacuna.engine.linalg.LogProduct;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.mcmc.RandomWalk;
import dev.lacuna.engine.random.Normal;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.random.TruncatedNormals;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Visit by visit, draws the cut-points with that visit's latent values integrated out (after Cowles 1996), and straight
 * afterwards the latent values. Drawing a cut-point between its neighbouring latent values would mix far more slowly.
 */
final class LatentStep {
    /** Rows whose work arrays fit in the processor's cache together. */
    private static final int BLOCK = 2048;

    private final ProbitPrior prior;
    private final ProbitState state;
    private final MonotoneColumns data;
    private final Rng rng;
    private final int p;
    private final int categories;
    /** Its rows are counted from this one of the data's. */
    private final int first;

    private final int[] subjects;

    /** By visit, term and row. */
    private final double[][][] columns;

    /** The rows with a gap, by visit. */
    private final int[][] gaps;

    /** By visit and category. */
    private final int[][][] rows;

    private final double[][] means;
    private final double[][] residuals;
    private final double[] centres;
    private final double[] sds;
    private final double[] inverseSds;
    private final double[] precisionRow;
    private final double[] slopes;

    /** By row: the inverse SD, negated where that keeps the distribution function away from 1. */
    private final double[] scales;

    /** By row: the distribution function at the category's two cut-points, and at a proposal for one of them. */
    private final double[] atLower;

    private final double[] atUpper;
    private final double[] atProposal;
    private final RandomWalk[][] walks;
    private final TruncatedNormals truncated;
    private final LogProduct ratio = new LogProduct();

    /** A cut-point depends on every row. Without any, the rows are independent, and each block has its own step. */
    static LatentStep[] of(Probit model, ProbitState state, MonotoneColumns data, Rng rng) {
        int all = data.subjects().length;
        int size = model.categories() > 2 ? all : BLOCK;
        var steps = new LatentStep[(all + size - 1) / size];
        Arrays.setAll(steps, k -> new LatentStep(model, state, data, k * size, Math.min(all, (k + 1) * size), rng));
        return steps;
    }

    private LatentStep(Probit model, ProbitState state, MonotoneColumns data, int first, int end, Rng rng) {
        this.first = first;
        this.state = state;
        this.data = data;
        this.rng = rng;
        prior = model.prior();
        p = model.visits();
        categories = model.categories();
        subjects = Arrays.copyOfRange(data.subjects(), first, end);
        columns = new double[p][][];
        gaps = new int[p][];
        rows = new int[p][categories][];
        walks = new RandomWalk[p][categories];
        for (int j = 0; j < p; j++) {
            int visit = j;
            columns[j] = j == 0 || model.design().varies() ? model.design().columns(subjects, j) : columns[0];
            gaps[j] = rowsIn(model, j, -1);
            Arrays.setAll(rows[j], k -> rowsIn(model, visit, k));
            Arrays.setAll(walks[j], k -> new RandomWalk(0.15));
        }
        means = new double[p][subjects.length];
        residuals = new double[p][subjects.length];
        centres = new double[subjects.length];
        sds = new double[subjects.length];
        inverseSds = new double[subjects.length];
        precisionRow = new double[p];
        slopes = new double[p];
        scales = new double[subjects.length];
        atLower = new double[subjects.length];
        atUpper = new double[subjects.length];
        atProposal = new double[subjects.length];

        truncated = new TruncatedNormals(subjects.length, rng);
    }

    private int count(int visit) {
        return Math.max(0, Math.min(subjects.length, data.count(visit) - first));
    }

    private int[] rowsIn(Probit model, int visit, int category) {
        return IntStream.range(0, count(visit))
                .filter(r -> model.category(subjects[r], visit) == category)
                .toArray();
    }

    /** Returns the share of cut-point proposals that were accepted. */
    double update(boolean tuning) {
        for (int j = 0; j < p; j++) {
            Arrays.fill(means[j], 0, count(j), 0);
            Columns.addCombination(means[j], state.coefficients()[j], columns[j], columns[j].length, 0, count(j));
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
        System.arraycopy(data.outcome(j), first, residuals[j], 0, count(j));
        Columns.addScaled(residuals[j], -1, means[j], 0, count(j));
    }

    /** Each row's mean and SD at visit j given its other visits. Row j of the precision grows with the last visit. */
    private void condition(int j) {
        System.arraycopy(means[j], 0, centres, 0, count(j));
        Arrays.fill(precisionRow, 0);
        for (int last = j; last < p; last++) {
            double[] row = state.root()[last];
            Matrices.addScaled(precisionRow, row[j], row, last + 1);
            int from = count(last + 1);
            int to = count(last);
            double variance = 1 / precisionRow[j];
            double sd = Math.sqrt(variance);
            Arrays.fill(sds, from, to, sd);
            Arrays.fill(inverseSds, from, to, 1 / sd);
            for (int k = 0; k <= last; k++) {
                slopes[k] = k == j ? 0 : -precisionRow[k] * variance;
            }
            Columns.addCombination(centres, slopes, residuals, last + 1, from, to);
        }
    }

    private void drawLatent(int j) {
        double[] z = data.outcome(j);
        double[] cutpoints = state.cutpoints[j];
        for (int r : gaps[j]) {
            z[first + r] = centres[r] + sds[r] * rng.normal();
        }
        for (int k = 0; k < categories; k++) {
            int[] inCategory = rows[j][k];
            // The lowest category has only an upper bound, so it is drawn upside down.
            double side = k == 0 ? -1 : 1;
            boolean isBetween = k > 0 && k < categories - 1;
            standardise(cutpoints[Math.max(k, 1)], side, inCategory, truncated.lower);
            if (isBetween) {
                standardise(cutpoints[k + 1], side, inCategory, truncated.upper);
            }
            double[] draws = isBetween ? truncated.between(inCategory.length) : truncated.above(inCategory.length);
            for (int i = 0; i < inCategory.length; i++) {
                int r = inCategory[i];
                z[first + r] = centres[r] + side * sds[r] * draws[i];
            }
        }
    }

    private void standardise(double cutpoint, double side, int[] inCategory, double[] into) {
        for (int i = 0; i < inCategory.length; i++) {
            into[i] = side * (cutpoint - centres[inCategory[i]]) * inverseSds[inCategory[i]];
        }
    }

    private int drawCutpoints(int j, boolean tuning) {
        double[] cutpoints = state.cutpoints[j];
        for (int k = 0; k < categories; k++) {
            for (int r : rows[j][k]) {
                scales[r] = Math.copySign(inverseSds[r], 2 * centres[r] - cutpoints[k] - cutpoints[k + 1]);
            }
            evaluate(rows[j][k], cutpoints[k], atLower);
            evaluate(rows[j][k], cutpoints[k + 1], atUpper);
        }
        int accepted = 0;
        for (int k = 1; k < categories; k++) {
            double step = walks[j][k].propose(rng);
            if (walks[j][k].accepts(logRatio(j, k, step), tuning, rng)) {
                accepted++;
                // Category k - 1 is not read again in this sweep.
                for (int r : rows[j][k]) {
                    atLower[r] = atProposal[r];
                }
                move(j, k, step);
                if (k == 1) {
                    Matrices.shift(centres, -step, count(j));
                    Matrices.shift(means[j], -step, count(j));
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
        evaluate(rows[j][k - 1], proposed, atProposal);
        evaluate(rows[j][k], proposed, atProposal);
        double logRatio =
                logLikelihoodRatio(rows[j][k - 1], atUpper, atLower) + logLikelihoodRatio(rows[j][k], atLower, atUpper);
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

    private void evaluate(int[] inCategory, double cutpoint, double[] into) {
        if (Double.isInfinite(cutpoint)) {
            // The sign of the scale puts an open end in the lower tail.
            for (int r : inCategory) {
                into[r] = 0;
            }
            return;
        }
        for (int r : inCategory) {
            into[r] = Normal.cdf((cutpoint - centres[r]) * scales[r]);
        }
    }

    private double logLikelihoodRatio(int[] inCategory, double[] atMoving, double[] atOther) {
        for (int r : inCategory) {
            ratio.times((atProposal[r] - atOther[r]) / (atMoving[r] - atOther[r]));
        }
        return ratio.take();
    }
}
