package dev.lacuna.engine.outcome;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** An outcome with a value for each subject at each visit. */
public abstract sealed class OutcomeGrid implements Outcome permits Measured, Categorical {
    private final String name;
    private final double[][] values;

    OutcomeGrid(String name, double[][] values) {
        this.name = name;
        this.values = values;
    }

    /** Categorical if there are levels, and otherwise measured. */
    public static OutcomeGrid of(String name, double[][] values, List<String> levels) {
        return levels.isEmpty() ? new Measured(name, values) : new Categorical(name, values, levels);
    }

    @Override
    public final String name() {
        return name;
    }

    /** By subject, then visit; NaN where missing. The caller must not change them. */
    public final double[][] values() {
        return values;
    }

    /** What the values are indices into; empty if they are the numbers themselves. */
    public abstract List<String> levels();

    /** A value as text, the same on every JDK. */
    public abstract String label(double value);

    @Override
    public final boolean isObserved(int subject, int visit) {
        return !Double.isNaN(values[subject][visit]);
    }

    @Override
    public final int visitsBeforeDropout(int subject) {
        int s = values[subject].length;
        while (s > 0 && !isObserved(subject, s - 1)) {
            s--;
        }
        return s;
    }

    /** How many of each subject's visits a chain holds: those before dropout, or under full augmentation all. */
    public int[] held(boolean full) {
        var held = new int[values.length];
        Arrays.setAll(held, i -> full ? values[i].length : visitsBeforeDropout(i));
        return held;
    }

    public boolean isComplete(int subject) {
        for (double value : values[subject]) {
            if (Double.isNaN(value)) {
                return false;
            }
        }
        return true;
    }

    /** The subjects with a missing value, in order. */
    public int[] incomplete() {
        return IntStream.range(0, values.length).filter(i -> !isComplete(i)).toArray();
    }

    @Override
    public int observedCount() {
        int count = 0;
        for (double[] subject : values) {
            for (double value : subject) {
                count += Double.isNaN(value) ? 0 : 1;
            }
        }
        return count;
    }

    /** At every visit. */
    public DoubleStream observed() {
        return Arrays.stream(values).flatMapToDouble(Arrays::stream).filter(value -> !Double.isNaN(value));
    }

    public Slack slack() {
        return Slack.of(observed().toArray());
    }

    /** The mean of the observed values at each visit; 0 where there are none. */
    public double[] means() {
        var means = new double[values[0].length];
        Arrays.setAll(means, this::mean);
        return means;
    }

    public double mean(int visit) {
        double mean = 0;
        int count = 0;
        for (double[] subject : values) {
            if (!Double.isNaN(subject[visit])) {
                mean += (subject[visit] - mean) / ++count;
            }
        }
        return mean;
    }

    /** The variance of the values observed at a visit. */
    public double variance(int visit) {
        double mean = mean(visit);
        double squares = 0;
        int count = 0;
        for (double[] subject : values) {
            if (!Double.isNaN(subject[visit])) {
                squares += (subject[visit] - mean) * (subject[visit] - mean);
                count++;
            }
        }
        return squares / Math.max(1, count - 1);
    }

    @Override
    public OutcomeGrid without(BitSet cells) {
        double[][] kept = values.clone();
        int visits = values[0].length;
        cells.stream().forEach(cell -> {
            kept[cell / visits] = kept[cell / visits].clone();
            kept[cell / visits][cell % visits] = Double.NaN;
        });
        return of(name, kept, levels());
    }
}
