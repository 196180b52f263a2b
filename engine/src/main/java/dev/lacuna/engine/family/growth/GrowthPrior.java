package dev.lacuna.engine.family.growth;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.pool.Moments;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * A prior in the coordinates that the chain works in. Arrays of two are for the intercept and the slope.
 *
 * @param centre what is taken from the outcome
 * @param centred whether the covariates are centred
 * @param coefficientMeans of B, by factor and term
 * @param coefficientPrecisions of B's independent normals
 * @param effectPrecision if above 0, a covariate's two effects have this multiple of the factors' precision instead
 * @param scaledLoadings whether a loading's variance is a multiple of its visit's residual variance
 * @param covarianceScales the diagonal of the factors' inverse-Wishart; with {@code halfT}, the scales of their SDs
 */
record GrowthPrior(
        double centre,
        boolean centred,
        double[][] coefficientMeans,
        double[][] coefficientPrecisions,
        double effectPrecision,
        double loadingVariance,
        boolean scaledLoadings,
        double residualShape,
        double residualScale,
        double covarianceDf,
        double[] covarianceScales,
        boolean halfT,
        double[] dropoutMeans,
        double[] dropoutPrecisions) {

    /** Weak, and in the data's own units. */
    static GrowthPrior following(Trial trial, Design design, double lastScore) {
        var values = new Moments();
        var changes = new Moments();
        for (double[] y : trial.grid().values()) {
            for (int t = 0; t < y.length; t++) {
                if (!Double.isNaN(y[t])) {
                    values.add(y[t], 0);
                }
                if (t > 0 && !Double.isNaN(y[t] - y[t - 1])) {
                    changes.add(y[t] - y[t - 1], 0);
                }
            }
        }
        double s = Math.sqrt(values.spread().between());
        double[] units = {s, s / lastScore};
        var precisions = new double[2][design.width()];
        for (int f = 0; f < 2; f++) {
            for (int k = 0; k < design.width(); k++) {
                precisions[f][k] = (k == 0 ? 1 : design.variance(k)) / (100 * units[f] * units[f]);
            }
        }
        double[] dropoutSds = {5, 2.5 / s, 2.5 / s, 2.5 / units[1]};
        return new GrowthPrior(
                values.spread().mean(),
                true,
                new double[2][design.width()],
                precisions,
                0,
                lastScore * lastScore,
                false,
                1,
                changes.spread().between() / 8,
                3,
                new double[] {2.5 * units[0], 2.5 * units[1]},
                true,
                new double[4],
                Arrays.stream(dropoutSds).map(sd -> 1 / (sd * sd)).toArray());
    }

    static GrowthPrior stated(StatedGrowthPrior prior, int terms) {
        var means = new double[2][terms];
        var precisions = new double[2][terms];
        for (int f = 0; f < 2; f++) {
            Arrays.fill(means[f], prior.effectMean());
            means[f][0] = prior.factorMean().get(f);
            precisions[f][0] = 1 / prior.factorVariance();
        }
        return new GrowthPrior(
                0,
                false,
                means,
                precisions,
                1 / prior.effectVariance(),
                prior.loadingVariance(),
                true,
                prior.residualShape(),
                prior.residualScale(),
                prior.covarianceDf(),
                new double[] {prior.covarianceScale(), prior.covarianceScale()},
                false,
                prior.dropoutMean().stream().mapToDouble(mean -> mean).toArray(),
                DoubleStream.generate(() -> 1 / prior.dropoutVariance())
                        .limit(4)
                        .toArray());
    }

    double loadingPrecision(double residualVariance) {
        return 1 / (loadingVariance * (scaledLoadings ? residualVariance : 1));
    }
}
