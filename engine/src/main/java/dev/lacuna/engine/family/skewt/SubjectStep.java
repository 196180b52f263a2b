package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.linalg.Columns;
import dev.lacuna.engine.linalg.LogProduct;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.mcmc.RandomWalk;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/**
 * The paper's steps P2 and I: nu with d and the gaps integrated out, and straight afterwards each subject's W, d and
 * gaps jointly. Unlike the paper's, the step for nu is given W, which spares a t distribution function for each subject.
 */
final class SubjectStep {
    private final SkewT model;
    private final SkewTDraw draw;
    private final Augmented data;
    private final Rng rng;
    private final GapStep[] gaps;
    private final NuPrior nuPrior;
    private final RandomWalk walk = new RandomWalk(1);
    private final LogProduct[] kernels;
    private final int[] subjectsByDimension;
    private final int[] dimensions;
    private final double[] distances;
    private final double[] means;
    private final double[] rootPrecisions;
    private final double[] givenSkewing;
    private final double[] whitenedSkewness;
    private final double[][] innovations;

    SubjectStep(SkewT model, SkewTDraw draw, Augmented data, Rng rng) {
        this.model = model;
        this.draw = draw;
        this.data = data;
        this.rng = rng;
        int p = model.visits();
        OutcomeGrid outcome = model.normal().trial().grid();
        gaps = data.gaps.stream().map(pattern -> new GapStep(pattern, data)).toArray(GapStep[]::new);
        nuPrior = new NuPrior(p);
        kernels = new LogProduct[p + 2];
        Arrays.setAll(kernels, dimension -> new LogProduct());
        subjectsByDimension = new int[p + 2];
        dimensions = new int[data.rows()];
        for (int r = 0; r < dimensions.length; r++) {
            double[] y = outcome.values()[data.columns.subjects()[r]];
            dimensions[r] =
                    (int) Arrays.stream(y).filter(value -> !Double.isNaN(value)).count() + (model.skewed() ? 1 : 0);
            subjectsByDimension[dimensions[r]]++;
        }
        distances = new double[data.rows()];
        means = new double[data.rows()];
        rootPrecisions = new double[data.rows()];
        givenSkewing = new double[data.rows()];
        whitenedSkewness = new double[p];
        innovations = new double[p][data.rows()];
    }

    /** Returns whether a new nu was accepted. The residuals must be set. */
    boolean update(boolean tuning) {
        measure();
        boolean accepted = model.heavy() && drawNu(tuning);
        for (int r = 0; r < data.rows(); r++) {
            if (model.skewed()) {
                data.skewing[r] = Latents.skewing(
                        distances[r], means[r], rootPrecisions[r], draw.nu + dimensions[r] - 1, draw.nu, rng);
            }
            data.weights[r] = Latents.weight(distance(r), dimensions[r], draw.nu, rng);
        }
        for (GapStep pattern : gaps) {
            pattern.draw(rng);
        }
        return accepted;
    }

    /** What {@link dev.lacuna.engine.model.sequential.ObservedDensity} finds for one subject, for all rows at once. */
    private void measure() {
        sumProducts();
        for (GapStep pattern : gaps) {
            pattern.project(draw.root(), whitenedSkewness, innovations);
            double[] b = pattern.skewnessPart;
            double lost = Matrices.dot(b, b, b.length);
            for (int i = 0; i < pattern.rows.length; i++) {
                int r = pattern.rows[i];
                double[] u = pattern.residualParts[i];
                distances[r] -= Matrices.dot(u, u, u.length);
                means[r] -= Matrices.dot(u, b, u.length);
                rootPrecisions[r] -= lost;
            }
        }
        for (int r = 0; model.skewed() && r < distances.length; r++) {
            double along = means[r];
            means[r] = along / rootPrecisions[r];
            distances[r] -= along * means[r];
            rootPrecisions[r] = Math.sqrt(rootPrecisions[r]);
        }
    }

    /** With u = T e and b = T psi, leaves u'u, u'b and 1 + b'b in the distances, means and root precisions. */
    private void sumProducts() {
        Arrays.fill(distances, 0);
        Arrays.fill(means, 0);
        double precision = 1;
        for (int j = 0; j < innovations.length; j++) {
            int n = data.columns.count(j);
            double[] u = innovations[j];
            Arrays.fill(u, 0, n, 0);
            Columns.addCombination(u, draw.root()[j], data.residuals, j + 1, 0, n);
            for (int r = 0; r < n; r++) {
                distances[r] += u[r] * u[r];
            }
            whitenedSkewness[j] = Matrices.dot(draw.root()[j], draw.skewness, j + 1);
            Columns.addScaled(means, whitenedSkewness[j], u, 0, n);
            precision += whitenedSkewness[j] * whitenedSkewness[j];
            Arrays.fill(rootPrecisions, data.columns.count(j + 1), n, precision);
        }
    }

    private double distance(int r) {
        return Latents.distanceWith(data.skewing[r], distances[r], means[r], rootPrecisions[r]);
    }

    private boolean drawNu(boolean tuning) {
        for (int r = 0; r < givenSkewing.length; r++) {
            givenSkewing[r] = distance(r);
        }
        double proposed = 2 + (draw.nu - 2) * FastMath.exp(walk.propose(rng));
        boolean accepted = walk.accepts(logTarget(proposed) - logTarget(draw.nu), tuning, rng);
        draw.nu = accepted ? proposed : draw.nu;
        return accepted;
    }

    /** Of log(nu - 2). A subject's observed values and W are together multivariate t. */
    private double logTarget(double nu) {
        double sum = nuPrior.logDensity(nu) + FastMath.log(nu - 2);
        if (sum == Double.NEGATIVE_INFINITY) {
            return sum;
        }
        for (int r = 0; r < dimensions.length; r++) {
            kernels[dimensions[r]].times(1 + givenSkewing[r] / nu);
        }
        double logGamma = Gamma.logGamma(nu / 2);
        double logNu = FastMath.log(nu);
        for (int m = 0; m < kernels.length; m++) {
            if (subjectsByDimension[m] > 0) {
                sum += subjectsByDimension[m] * (Gamma.logGamma((nu + m) / 2) - logGamma - m * logNu / 2);
                sum -= (nu + m) / 2 * kernels[m].take();
            }
        }
        return sum;
    }
}
