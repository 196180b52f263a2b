package dev.lacuna.engine.pool;

/** Running moments of one quantity's estimates and variances over imputations (Welford; Chan et al. to merge). */
public final class Moments {
    private long count;
    private double mean;
    private double squares;
    private double meanVariance;

    public void add(double estimate, double variance) {
        double share = 1.0 / ++count;
        double deviation = estimate - mean;
        mean += deviation * share;
        squares += deviation * (estimate - mean);
        meanVariance += (variance - meanVariance) * share;
    }

    public void add(Moments other) {
        if (other.count == 0) {
            return;
        }
        double share = (double) other.count / (count + other.count);
        double deviation = other.mean - mean;
        squares += other.squares + deviation * deviation * count * share;
        mean += deviation * share;
        meanVariance += (other.meanVariance - meanVariance) * share;
        count += other.count;
    }

    public long count() {
        return count;
    }

    public double mean() {
        return mean;
    }

    /** The variance of the estimates. */
    public double between() {
        return squares / (count - 1);
    }

    /** The mean of the variances. */
    public double within() {
        return meanVariance;
    }
}
