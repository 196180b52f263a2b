package dev.lacuna.engine.mcmc;

import java.util.List;

/**
 * One parameter's posterior, from every iteration of every chain. Split R-hat and the effective sample size are
 * those of Gelman et al., Bayesian Data Analysis, 3rd edition, sections 11.4 and 11.5. Both are NaN for a constant.
 * Each chain is split into halves of length n:
 *
 * <pre>
 * within   = the mean of the halves' variances
 * between  = the variance of the halves' means
 * variance = within (n - 1) / n + between
 * R-hat    = sqrt(variance / within)
 * ESS      = variance / the variance of the overall mean
 * </pre>
 */
public final class Marginal {
    private final List<ChainSummary> chains;
    private final double mean;
    private final double sd;
    private final double rhat;
    private final double ess;

    public Marginal(List<ChainSummary> chains) {
        this.chains = chains;
        int halves = 2 * chains.size();
        var blocks = new double[halves][];
        var means = new double[halves];
        double within = 0;
        for (int h = 0; h < halves; h++) {
            blocks[h] = chains.get(h / 2).blockMeans(h % 2);
            means[h] = mean(blocks[h]);
            within += chains.get(h / 2).halfVariance(h % 2) / halves;
        }
        mean = mean(means);
        double between = autocovariance(means, mean, 0) * halves / (halves - 1);
        double n = (double) chains.get(0).halfLength();
        double variance = within * (n - 1) / n + between;
        sd = Math.sqrt(((n - 1) * halves * within + n * (halves - 1) * between) / (n * halves - 1));
        rhat = Math.sqrt(variance / within);
        ess = variance / varianceOfMean(blocks, means, between);
    }

    public double mean() {
        return mean;
    }

    public double sd() {
        return sd;
    }

    public double rhat() {
        return rhat;
    }

    public double ess() {
        return ess;
    }

    public double mcse() {
        return sd / Math.sqrt(ess);
    }

    public double quantile(double probability) {
        // Chebyshev's inequality brackets it.
        double reach = sd / Math.sqrt(Math.min(probability, 1 - probability));
        double low = mean - reach;
        double high = mean + reach;
        for (int step = 0; step < 24; step++) {
            double middle = (low + high) / 2;
            double below = 0;
            for (ChainSummary chain : chains) {
                below += chain.cdf(middle);
            }
            if (below < probability * chains.size()) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    /**
     * Geyer's initial monotone sequence, on the block means: they have the chain's mean, and far fewer lags. Pairs are
     * summed while they are positive, each capped by the one before.
     *
     * <pre>
     * rho_t = 1 - (within - the autocovariance at lag t) / variance
     * time  = -1 + 2 times the sum over even t of (rho_t + rho_t+1)
     * </pre>
     *
     * @param blocks the block means, by half and block
     * @param means by half
     */
    private static double varianceOfMean(double[][] blocks, double[] means, double between) {
        int length = blocks[0].length;
        double within = autocovariance(blocks, means, 0) * length / (length - 1);
        double variance = within * (length - 1) / length + between;
        double time = -1;
        double previous = Double.POSITIVE_INFINITY;
        for (int lag = 0; lag + 1 < length; lag += 2) {
            double even = lag == 0 ? 1 : 1 - (within - autocovariance(blocks, means, lag)) / variance;
            double pair = even + 1 - (within - autocovariance(blocks, means, lag + 1)) / variance;
            if (!(pair > 0)) {
                break;
            }
            previous = Math.min(previous, pair);
            time += 2 * previous;
        }
        // Our samplers are not antithetic, so a time below 1 is noise.
        return variance * Math.max(time, 1) / (length * (double) blocks.length);
    }

    private static double autocovariance(double[][] series, double[] means, int lag) {
        double sum = 0;
        for (int h = 0; h < series.length; h++) {
            sum += autocovariance(series[h], means[h], lag);
        }
        return sum / series.length;
    }

    private static double autocovariance(double[] series, double mean, int lag) {
        double sum = 0;
        for (int t = lag; t < series.length; t++) {
            sum += (series[t] - mean) * (series[t - lag] - mean);
        }
        return sum / series.length;
    }

    private static double mean(double[] values) {
        double mean = 0;
        for (int t = 0; t < values.length; t++) {
            mean += (values[t] - mean) / (t + 1);
        }
        return mean;
    }
}
