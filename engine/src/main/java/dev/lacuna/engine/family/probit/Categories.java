package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.family.Family;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.outcome.Categorical;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.Response;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sorts the values of an outcome into the categories of a binary or ordinal model. */
final class Categories {
    private static final int MOST = 50;
    private static final int MOST_NAMED = 12;

    private final OutcomeGrid outcome;
    private final double[] values;
    private final List<Fault> faults = new ArrayList<>();

    Categories(OutcomeGrid outcome) {
        this.outcome = outcome;
        // Adding 0 makes minus zero plain zero.
        values = Arrays.stream(outcome.values())
                .flatMapToDouble(Arrays::stream)
                .filter(value -> !Double.isNaN(value))
                .map(value -> value + 0.0)
                .distinct()
                .sorted()
                .toArray();
    }

    /** Each number that occurs, in order. Text has no order of its own. */
    @Nullable
    List<List<String>> byDefault() {
        return outcome instanceof Categorical || values.length > MOST
                ? null
                : Arrays.stream(values)
                        .mapToObj(value -> List.of(outcome.label(value)))
                        .toList();
    }

    /** The value 1, where that cannot be a mistake for a score. */
    @Nullable
    Response defaultResponse() {
        boolean zerosAndOnes = Arrays.stream(values).allMatch(value -> value == 0 || value == 1);
        boolean oneOfTwo = values.length == 2 && Arrays.binarySearch(values, 1) >= 0;
        return !(outcome instanceof Categorical) && (zerosAndOnes || oneOfTwo) ? Response.ofLevels(List.of("1")) : null;
    }

    /** The outcome as categories, and the analysis's response in terms of them. Adds any faults. */
    Family.Coded code(Plan plan, Trial trial, List<Fault> found) {
        boolean binary = plan.model().family() == ModelSpec.Family.BINARY;
        List<List<String>> groups = plan.model().categories();
        int[] codes = binary ? binary(plan.model().response()) : ordinal(groups);
        List<String> labels = binary || groups == null
                ? List.of("0", "1")
                : groups.stream().map(group -> String.join("+", group)).toList();
        PlanBuilder coded = plan.toBuilder();
        Response response = plan.analysis().response();
        if (response != null && faults.isEmpty()) {
            coded.analysisResponse(
                    response.equals(plan.model().response())
                            ? Response.ofLevels(List.of("1"))
                            : responding(response, codes, labels, groups));
        }
        found.addAll(faults);
        double[][] categories = Arrays.stream(outcome.values())
                .map(row -> Arrays.stream(row)
                        .map(value -> Double.isNaN(value) ? value : codes[Arrays.binarySearch(values, value + 0.0)])
                        .toArray())
                .toArray(double[][]::new);
        return new Family.Coded(coded.build(), trial.withOutcome(OutcomeGrid.of(outcome.name(), categories, labels)));
    }

    private int[] binary(@Nullable Response response) {
        if (response == null) {
            refuse("A binary model needs model.response to say which values are a response. " + occurring());
            return new int[values.length];
        }
        check(response, "model.response");
        int[] codes = Arrays.stream(values)
                .mapToInt(value -> responds(response, value) ? 1 : 0)
                .toArray();
        if (faults.isEmpty() && Arrays.stream(codes).distinct().count() < 2) {
            refuse("By model.response, everybody responded at every visit or nobody did. " + occurring());
        }
        return codes;
    }

    private int[] ordinal(@Nullable List<List<String>> groups) {
        var codes = new int[values.length];
        if (groups == null || groups.size() < 2 || groups.size() > MOST || groups.contains(List.<String>of())) {
            refuse("An ordinal model needs model.categories: from 2 to " + MOST + " levels, in order. " + occurring());
            return codes;
        }
        List<String> listed = groups.stream().flatMap(List::stream).toList();
        if (Set.copyOf(listed).size() < listed.size()) {
            refuse("model.categories lists a level twice.");
        }
        var unlisted = new ArrayList<String>();
        for (int v = 0; v < values.length; v++) {
            double value = values[v];
            OptionalInt code = IntStream.range(0, groups.size())
                    .filter(k -> isAmong(value, groups.get(k)))
                    .findFirst();
            codes[v] = code.orElse(0);
            if (code.isEmpty()) {
                unlisted.add(outcome.label(value));
            }
        }
        if (!unlisted.isEmpty()) {
            refuse("model.categories lacks these values of " + outcome.name() + ": " + some(unlisted) + ".");
        }
        return codes;
    }

    /** The categories that respond. A category can only respond whole, since its imputed values have no finer level. */
    private Response responding(
            Response response, int[] codes, List<String> labels, @Nullable List<List<String>> groups) {
        check(response, "analysis.response");
        for (String level : groups == null || response.levels() == null ? List.<String>of() : response.levels()) {
            if (groups != null && groups.stream().noneMatch(group -> group.contains(level))) {
                refuse("analysis.response names " + level + ", which is not among model.categories.");
            }
        }
        var levels = new ArrayList<String>();
        for (int k = 0; k < labels.size(); k++) {
            var verdicts = new HashSet<Boolean>();
            for (int v = 0; v < values.length; v++) {
                if (codes[v] == k) {
                    verdicts.add(responds(response, values[v]));
                }
            }
            if (verdicts.isEmpty() && groups != null) {
                groups.get(k).forEach(level -> verdicts.add(responds(response, level)));
            }
            if (verdicts.size() > 1) {
                refuse("analysis.response divides the model's category " + labels.get(k) + ".");
            } else if (verdicts.contains(true)) {
                levels.add(labels.get(k));
            }
        }
        if (faults.isEmpty() && (levels.isEmpty() || levels.size() == labels.size())) {
            refuse("By analysis.response, every category is a response or none is. " + occurring());
        }
        return Response.ofLevels(levels);
    }

    private void check(Response response, String key) {
        if (response.percent() != null || response.hasBound() == (response.levels() != null)) {
            refuse(key + " takes atLeast or atMost, or else levels.");
        } else if (response.hasBound() && outcome instanceof Categorical) {
            refuse(outcome.name() + " is text, so " + key + " must give levels.");
        } else if (response.levels() != null && outcome instanceof Categorical) {
            // Another spelling would quietly make non-responders.
            for (String level : response.levels()) {
                if (outcome.levels().stream()
                        .anyMatch(known -> known.equalsIgnoreCase(level)
                                && !response.levels().contains(known))) {
                    refuse(key + " has " + level + ", which the data also spell with other capitals. " + occurring());
                }
            }
        }
    }

    private boolean responds(Response response, double value) {
        return response.levels() == null ? response.isWithinBounds(value) : isAmong(value, response.levels());
    }

    private boolean responds(Response response, String level) {
        return response.levels() == null
                ? response.isWithinBounds(number(level))
                : response.levels().contains(level);
    }

    private boolean isAmong(double value, List<String> levels) {
        return outcome instanceof Categorical
                ? levels.contains(outcome.label(value))
                : levels.stream().anyMatch(level -> number(level) == value);
    }

    private static double number(String level) {
        try {
            return Double.parseDouble(level);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private String occurring() {
        return outcome.name() + " has "
                + some(Arrays.stream(values).mapToObj(outcome::label).toList()) + ".";
    }

    private static String some(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }

    private void refuse(String message) {
        faults.add(Fault.of(message).inColumn(outcome.name()));
    }
}
