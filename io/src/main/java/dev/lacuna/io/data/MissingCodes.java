package dev.lacuna.io.data;

import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.text.Words;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.io.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Warns of numbers such as -99 and 999, which often stand for a missing value. */
final class MissingCodes {
    /** With fewer other values than this, nothing can be said to be far from them. */
    private static final int FEWEST = 8;

    /** A tail's width is that of so many of the outermost values. */
    private static final int TAIL = 5;

    private static final int SUBJECTS_NAMED = 5;

    private MissingCodes() {}

    static void warnOf(Trial trial, ReadingNotes notes) {
        if (trial.outcome() instanceof Measured outcome) {
            warnOf(outcome.name(), outcome.values(), true, trial, notes);
        }
        for (Covariate covariate : trial.covariates()) {
            var columns = new ArrayList<double[]>();
            for (Covariate part :
                    covariate instanceof Covariate.Varying varying ? varying.byVisit() : List.of(covariate)) {
                if (part instanceof Covariate.Numeric numeric) {
                    columns.add(numeric.values());
                }
            }
            warnOf(covariate.name(), columns.toArray(new double[0][]), false, trial, notes);
        }
    }

    /** @param bySubject whether the values are by subject and then visit, rather than the reverse */
    private static void warnOf(String name, double[][] values, boolean bySubject, Trial trial, ReadingNotes notes) {
        List<Double> codes = find(values);
        if (codes.isEmpty()) {
            return;
        }
        var subjects = new TreeSet<String>();
        for (int a = 0; a < values.length; a++) {
            for (int b = 0; b < values[a].length; b++) {
                if (codes.contains(values[a][b])) {
                    subjects.add(trial.subjects().get(bySubject ? a : b));
                }
            }
        }
        notes.warn(name + " is "
                + String.join(" or ", codes.stream().map(NumberText::plain).toList()) + " for "
                + Words.count(subjects.size(), "subject") + ", " + Words.list(subjects, SUBJECTS_NAMED)
                + ". That is far from its other values, and is analysed as a number. If it is a code for a missing"
                + " value, " + (bySubject ? "empty those cells." : "fill in the true one."));
    }

    /** Those that are written as codes are, and lie far beyond the other values; in order. */
    static List<Double> find(double[][] values) {
        double[] sorted = sortedIfSuspect(values);
        int first = 0;
        int last = sorted.length - 1;
        while (first <= last && looksLikeCode(sorted[first])) {
            first++;
        }
        while (first <= last && looksLikeCode(sorted[last])) {
            last--;
        }
        if (last - first + 1 < FEWEST) {
            return List.of();
        }
        var codes = new TreeSet<Double>();
        double range = sorted[last] - sorted[first];
        addFar(sorted, first, -1, range, codes);
        addFar(sorted, last, 1, range, codes);
        return List.copyOf(codes);
    }

    /** Most columns have no such number at either end, and are spared the sort. */
    private static double[] sortedIfSuspect(double[][] values) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double[] row : values) {
            for (double value : row) {
                least = value < least ? value : least;
                most = value > most ? value : most;
            }
        }
        return looksLikeCode(least) || looksLikeCode(most)
                ? new Measured("", values).observed().sorted().toArray()
                : new double[0];
    }

    /** Walks outwards from the last ordinary value. Everything from the first far one on is a code. */
    private static void addFar(double[] sorted, int edge, int step, double range, Set<Double> codes) {
        boolean isFar = false;
        for (int at = edge + step; at >= 0 && at < sorted.length; at += step) {
            isFar = isFar || (sorted[at] != sorted[at - step] && isFar(sorted, at, step, range));
            if (isFar) {
                codes.add(sorted[at]);
            }
        }
    }

    /**
     * The largest of some skewed values can be far from the next, but then the few below it are far apart too. So the
     * gap is measured against the width of that tail, as in Dixon's test, as well as against the range. A number that
     * recurs needs less of a gap, and one that is a likely count or score must recur.
     */
    private static boolean isFar(double[] sorted, int at, int step, double range) {
        double code = sorted[at];
        double edge = sorted[at - step];
        int count = 1;
        for (int next = at + step; next >= 0 && next < sorted.length && sorted[next] == code; next += step) {
            count++;
        }
        double gap = Math.abs(code - edge);
        if (gap <= (count > 1 ? 1.5 : 3) * Math.abs(edge - sorted[at - (TAIL + 1) * step])) {
            return false;
        }
        if (code < 0 && edge >= 0) {
            return true;
        }
        if (Math.abs(code) < 10) {
            return count > 2 && gap >= range;
        }
        return gap > range / 2 && (count > 1 || Math.abs(code) >= 99 || gap > 4 * range);
    }

    /** Such as 9, -99, 999.9, 9998 and 888. */
    private static boolean looksLikeCode(double value) {
        return NumberText.plain(Math.abs(value)).matches("9+[78]?|99+\\.9+|99+[56]|88+|77+|666+");
    }
}
