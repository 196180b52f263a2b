package dev.lacuna.report.plot;

/** The least and greatest of some values, leaving out those that are not finite. */
public final class Range {
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;

    public Range add(double... values) {
        for (double value : values) {
            if (Double.isFinite(value)) {
                least = Math.min(least, value);
                greatest = Math.max(greatest, value);
            }
        }
        return this;
    }

    /** NaN if there is no value. */
    public double least() {
        return least <= greatest ? least : Double.NaN;
    }

    /** NaN if there is no value. */
    public double greatest() {
        return least <= greatest ? greatest : Double.NaN;
    }
}
