package dev.lacuna.engine.pool;

/** Pooling rules whose variance is that of repeated trials. */
public final class Resampled {
    private Resampled() {}

    /** The variance is (n - 1) / n times the sum of squares of the n leave-one-out estimates. */
    public static Pooled jackknife(Spread spread) {
        double n = (double) spread.count();
        return normal(spread, (n - 1) * (n - 1) / n * spread.between());
    }

    public static Pooled bootstrap(Spread spread) {
        return normal(spread, spread.between());
    }

    private static Pooled normal(Spread spread, double variance) {
        return new Pooled(spread.original(), Math.sqrt(variance), Double.POSITIVE_INFINITY, Double.NaN, Double.NaN);
    }

    /**
     * Von Hippel and Bartlett (2021): B bootstrap samples, each imputed D times. The se is NaN if chance made the
     * variance negative.
     *
     * @param spread of each sample's mean estimate, with the variance of its D estimates as "within"
     */
    public static Pooled vonHippelBartlett(Spread spread, int d) {
        double b = (double) spread.count();
        double between = d * spread.between() * (b + 1);
        double within = spread.within() * b;
        double difference = between - within;
        double df = difference * difference / (between * between / (b - 1) + within * within / (b * (d - 1)));
        return new Pooled(
                spread.mean(),
                Math.sqrt(difference / (b * d)),
                Math.max(3, df),
                Math.sqrt(spread.between() / b),
                Double.NaN);
    }
}
