package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.outcome.Categorical;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.outcome.Slack;
import dev.lacuna.engine.plan.Response;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The distinct values of an outcome, in order, and how a plan's responses and levels apply to them. */
final class OccurringValues {
    private static final int MOST_NAMED = 12;

    private final OutcomeGrid outcome;
    private final boolean isText;
    /** Of numbers that differ only by floating-point error, the shortest stands for all. */
    private final double[] values;
    /** Every distinct number, and its place among the values. */
    private final double[] stored;

    private final int[] placeOfStored;
    private final Slack slack;

    OccurringValues(OutcomeGrid outcome, Edition edition) {
        this.outcome = outcome;
        isText = outcome instanceof Categorical;
        // The first edition compared values exactly, and its draws are of the categories that gave.
        slack = edition == Edition.FIRST ? Slack.NONE : outcome.slack();
        // Adding 0 makes minus zero plain zero.
        stored =
                outcome.observed().map(value -> value + 0.0).distinct().sorted().toArray();
        placeOfStored = new int[stored.length];
        var merged = new double[stored.length];
        int count = 0;
        for (int s = 0; s < stored.length; s++) {
            if (s == 0 || !isSame(stored[s], merged[count - 1])) {
                merged[count++] = stored[s];
            } else if (outcome.label(stored[s]).length()
                    < outcome.label(merged[count - 1]).length()) {
                merged[count - 1] = stored[s];
            }
            placeOfStored[s] = count - 1;
        }
        values = Arrays.copyOf(merged, count);
    }

    private boolean isSame(double value, double other) {
        return Math.abs(value - other) <= slack.at(value);
    }

    int count() {
        return values.length;
    }

    String label(int v) {
        return outcome.label(values[v]);
    }

    /** A category for each number. Text has no order of its own, and so none. */
    List<List<String>> eachNumberAlone() {
        return isText
                ? List.of()
                : IntStream.range(0, values.length)
                        .mapToObj(v -> List.of(label(v)))
                        .toList();
    }

    /** Whether the value 1 is a response, and cannot be a mistake for a score. */
    boolean isPlainlyBinary() {
        boolean zerosAndOnes = Arrays.stream(values).allMatch(value -> value == 0 || value == 1);
        boolean oneOfTwo = values.length == 2 && Arrays.binarySearch(values, 1) >= 0;
        return !isText && (zerosAndOnes || oneOfTwo);
    }

    /** @param codes the category of each value */
    Categorical recode(int[] codes, List<String> labels) {
        double[][] categories = Arrays.stream(outcome.values())
                .map(row -> Arrays.stream(row)
                        .map(value -> Double.isNaN(value)
                                ? value
                                : codes[placeOfStored[Arrays.binarySearch(stored, value + 0.0)]])
                        .toArray())
                .toArray(double[][]::new);
        return new Categorical(outcome.name(), categories, labels);
    }

    void check(Claims keys, Key<Response> key, Response response) {
        if (response.percent().isPresent()
                || response.hasBound() == response.levels().isPresent()) {
            refuse(keys, key, key.path() + " takes atLeast or atMost, or else levels.");
        } else if (response.hasBound() && isText) {
            refuse(keys, key, outcome.name() + " is text, so " + key.path() + " must give levels.");
        } else if (isText) {
            // Another spelling would quietly make non-responders.
            List<String> levels = response.levels().orElseThrow();
            for (String level : levels) {
                if (outcome.levels().stream()
                        .anyMatch(known -> known.equalsIgnoreCase(level) && !levels.contains(known))) {
                    refuse(
                            keys,
                            key,
                            key.path() + " has " + level + ", which the data also spell with other capitals. "
                                    + describe());
                }
            }
        }
    }

    boolean responds(Response response, int v) {
        return response.levels().isEmpty()
                ? response.isWithinBounds(values[v], slack)
                : isAmong(v, response.levels().get());
    }

    boolean responds(Response response, String level) {
        return response.levels().isEmpty()
                ? response.isWithinBounds(number(level), slack)
                : response.levels().get().contains(level);
    }

    boolean isAmong(int v, List<String> levels) {
        return isText ? levels.contains(label(v)) : levels.stream().anyMatch(level -> isSame(values[v], number(level)));
    }

    private static double number(String level) {
        try {
            return Double.parseDouble(level);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    String describe() {
        return outcome.name() + " has "
                + some(IntStream.range(0, values.length).mapToObj(this::label).toList()) + ".";
    }

    static String some(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }

    /** A fault at the key's line, and in the outcome's column. */
    void refuse(Claims keys, Key<?> key, String message) {
        keys.refuse(keys.fault(key, message).inColumn(outcome.name()));
    }
}
