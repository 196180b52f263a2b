package dev.lacuna.report.plot;

import dev.lacuna.engine.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/** A titled span of values, with its ticks. {@code low} is below {@code high}, whatever the data. */
public record Axis(String title, double low, double high, List<Tick> ticks, boolean isNumeric) {
    private static final int INTERVALS = 5;
    /** Rounding must not add a tick, or lose one. */
    private static final double SLACK = 1e-9;
    /** Beyond this, exp overflows. */
    private static final double LARGEST_LOG = 700;

    /** A labelled value. */
    public record Tick(double value, String label) {}

    /** The range, widened to round numbers. */
    public static Axis covering(String title, Range range) {
        return covering(title, range, INTERVALS);
    }

    /** @param intervals about how many to have between the ticks */
    public static Axis covering(String title, Range range, int intervals) {
        double low = Double.isNaN(range.least()) ? 0 : range.least();
        double high = Double.isNaN(range.least()) ? 1 : range.greatest();
        if (high - low <= Math.abs(high) * SLACK) {
            double margin = high == 0 ? 1 : Math.abs(high) / 10;
            low -= margin;
            high += margin;
        }
        double step = step((high - low) / intervals);
        low = Math.floor(low / step + SLACK) * step;
        high = Math.ceil(high / step - SLACK) * step;
        return new Axis(title, low, high, multiples(step, low, high), true);
    }

    /** Exactly this span, with ticks at the round numbers in it. */
    public static Axis between(String title, double low, double high) {
        return new Axis(title, low, high, multiples(step((high - low) / INTERVALS), low, high), true);
    }

    /** Labels at 0, 1, 2 and so on. */
    public static Axis categories(String title, List<String> labels) {
        var ticks = new ArrayList<Tick>();
        for (String label : labels) {
            ticks.add(new Tick(ticks.size(), label));
        }
        return new Axis(title, -0.5, labels.size() - 0.5, ticks, false);
    }

    /** Labels at two or more increasing values. */
    public static Axis labelled(String title, List<Double> values, List<String> labels) {
        var ticks = new ArrayList<Tick>();
        for (String label : labels) {
            ticks.add(new Tick(values.get(ticks.size()), label));
        }
        double first = values.get(0);
        double last = values.get(values.size() - 1);
        return new Axis(title, first - (last - first) / 12, last + (last - first) / 12, ticks, false);
    }

    /** For values that are natural logarithms: the ticks are at round ratios, and always include 1. */
    public static Axis ratios(String title, Range logs) {
        logs.add(-0.05, 0.05);
        double margin = (logs.greatest() - logs.least()) / 20;
        double low = Math.max(-LARGEST_LOG, logs.least() - margin);
        double high = Math.min(LARGEST_LOG, logs.greatest() + margin);
        var ticks = new ArrayList<Tick>();
        double decades = (high - low) / StrictMath.log(10);
        if (decades < 0.6) {
            for (Tick tick : between(title, StrictMath.exp(low), StrictMath.exp(high)).ticks) {
                ticks.add(new Tick(StrictMath.log(tick.value), tick.label));
            }
            return new Axis(title, low, high, ticks, true);
        }
        int[] digits = decades < 1.2 ? new int[] {1, 2, 3, 5, 7} : decades < 2.4 ? new int[] {1, 2, 5} : new int[] {1};
        int stride = (int) Math.ceil(decades / INTERVALS);
        for (int power = -INTERVALS * stride; power <= INTERVALS * stride; power += stride) {
            for (int digit : digits) {
                double ratio = digit * StrictMath.pow(10, power);
                double log = StrictMath.log(ratio);
                if (log >= low && log <= high) {
                    ticks.add(new Tick(log, Numbers.fixed(ratio, -power)));
                }
            }
        }
        return new Axis(title, low, high, ticks, true);
    }

    /** Where a value lies, if the axis runs between these two coordinates. */
    double position(double value, double from, double to) {
        return from + (value - low) / (high - low) * (to - from);
    }

    /** 1, 2 or 5 times a power of ten: whichever is nearest in ratio. */
    private static double step(double wanted) {
        double power = StrictMath.pow(10, Math.floor(StrictMath.log10(wanted)));
        double digit = wanted / power;
        return power * (digit < 1.42 ? 1 : digit < 3.17 ? 2 : digit < 7.08 ? 5 : 10);
    }

    private static List<Tick> multiples(double step, double low, double high) {
        int decimals = -(int) Math.floor(StrictMath.log10(step) + SLACK);
        var ticks = new ArrayList<Tick>();
        for (long k = (long) Math.ceil(low / step - 1e-4); k <= (long) Math.floor(high / step + 1e-4); k++) {
            ticks.add(new Tick(k * step, Numbers.fixed(k * step, decimals)));
        }
        return ticks;
    }
}
