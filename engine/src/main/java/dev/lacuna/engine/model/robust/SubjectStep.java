package dev.lacuna.engine.model.robust;

import dev.lacuna.engine.impute.ConditionalNormal;
import dev.lacuna.engine.linalg.LogProduct;
import dev.lacuna.engine.mcmc.RandomWalk;
import dev.lacuna.engine.model.sequential.ObservedDensity;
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
    private final ObservedDensity density;
    private final ConditionalNormal conditional;
    private final NuPrior nuPrior;
    private final RandomWalk walk = new RandomWalk(1);
    private final LogProduct[] kernels;
    private final int[] subjectsByDimension;
    private final int[] dimensions;
    private final double[] distances;
    private final double[] means;
    private final double[] rootPrecisions;
    private final double[] residuals;
    private final double[] noise;

    SubjectStep(SkewT model, SkewTDraw draw, Augmented data, Rng rng) {
        this.model = model;
        this.draw = draw;
        this.data = data;
        this.rng = rng;
        int p = model.visits();
        density = new ObservedDensity(p);
        conditional = new ConditionalNormal(p);
        nuPrior = new NuPrior(p);
        kernels = new LogProduct[p + 2];
        Arrays.setAll(kernels, dimension -> new LogProduct());
        subjectsByDimension = new int[p + 2];
        dimensions = new int[data.rows()];
        for (int r = 0; r < dimensions.length; r++) {
            double[] y = model.normal().trial().outcome().values()[data.columns.subjects()[r]];
            dimensions[r] =
                    (int) Arrays.stream(y).filter(value -> !Double.isNaN(value)).count() + (model.skewed() ? 1 : 0);
            subjectsByDimension[dimensions[r]]++;
        }
        distances = new double[data.rows()];
        means = new double[data.rows()];
        rootPrecisions = new double[data.rows()];
        residuals = new double[p];
        noise = new double[p];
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
            boolean[] missing = data.missing[r];
            if (missing != null) {
                drawGaps(r, missing);
            }
        }
        return accepted;
    }

    private void measure() {
        density.setParameters(draw.root(), model.skewed() ? draw.skewness : null);
        for (int r = 0; r < data.rows(); r++) {
            data.gather(r, residuals);
            boolean[] missing = data.missing[r];
            if (missing == null) {
                density.setSubject(residuals, data.held[r]);
            } else {
                density.setSubject(residuals, missing);
            }
            distances[r] = density.distance;
            means[r] = density.mean;
            rootPrecisions[r] = density.rootPrecision;
        }
    }

    private double distance(int r) {
        return Latents.distanceWith(data.skewing[r], distances[r], means[r], rootPrecisions[r]);
    }

    private boolean drawNu(boolean tuning) {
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
            kernels[dimensions[r]].times(1 + distance(r) / nu);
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

    private void drawGaps(int r, boolean[] missing) {
        double sd = 1 / Math.sqrt(data.weights[r]);
        for (int j = 0; j < missing.length; j++) {
            residuals[j] = data.residuals[j][r] - draw.skewness[j] * data.skewing[r];
            noise[j] = missing[j] ? sd * rng.normal() : 0;
        }
        conditional.fill(residuals, missing, 0, missing.length, draw.root(), noise);
        for (int j = 0; j < missing.length; j++) {
            if (missing[j]) {
                double change = residuals[j] + draw.skewness[j] * data.skewing[r] - data.residuals[j][r];
                data.residuals[j][r] += change;
                data.columns.outcome(j)[r] += change;
            }
        }
    }
}
