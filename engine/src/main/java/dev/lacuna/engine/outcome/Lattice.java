package dev.lacuna.engine.outcome;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;

/** The evenly spaced values that an outcome takes, such as the whole numbers. */
public record Lattice(double origin, double step) {
    /** On a finer lattice, rounding would change nothing that matters. */
    private static final int MOST_STEPS = 100_000;

    /** The two nearest values that occur may be this many steps apart. */
    private static final int WIDEST_LEAST_GAP = 20;

    /** The coarsest that holds every observed value, if one does. */
    public static Optional<Lattice> of(OutcomeGrid outcome) {
        double[] values = outcome.observed().sorted().toArray();
        double slack = values.length == 0 ? 0 : outcome.slack().at(Math.max(-values[0], values[values.length - 1]));
        double leastGap = Double.POSITIVE_INFINITY;
        for (int v = 1; v < values.length; v++) {
            double gap = values[v] - values[v - 1];
            leastGap = gap > slack ? Math.min(leastGap, gap) : leastGap;
        }
        if (Double.isInfinite(leastGap)) {
            return Optional.empty();
        }
        double range = values[values.length - 1] - values[0];
        for (int parts = 1; parts <= WIDEST_LEAST_GAP && parts * range / leastGap <= MOST_STEPS; parts++) {
            // From the range, whose relative error is far smaller than the gap's.
            var lattice = new Lattice(values[0], range / Math.rint(parts * range / leastGap));
            if (Arrays.stream(values).allMatch(value -> Math.abs(value - lattice.nearest(value)) <= slack)) {
                return Optional.of(lattice);
            }
        }
        return Optional.empty();
    }

    private double nearest(double value) {
        return origin + step * Math.rint((value - origin) / step);
    }

    /** The least value that is at least the bound once it is rounded. */
    public double leastRoundedToAtLeast(double bound) {
        return origin + step * (Math.ceil((bound - origin) / step) - 0.5);
    }

    /** The greatest value that is at most the bound once it is rounded. */
    public double mostRoundedToAtMost(double bound) {
        return origin + step * (Math.floor((bound - origin) / step) + 0.5);
    }

    /** The step, without the digits that are only floating-point error. */
    public String describeStep() {
        return new BigDecimal(step)
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
    }
}
