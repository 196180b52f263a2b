package dev.lacuna.simulation.keys;

import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.engine.text.Words;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The kinds of value that a design has. After a fault each gives a harmless stand-in, so that reading goes on. */
public final class Values {
    private static final int MOST_DECIMALS = 12;
    /** Far beyond any measurement, and far from overflow when squared and summed. */
    private static final double LARGEST = 1e50;

    private Values() {}

    public static Optional<Double> number(Value value) {
        return such(value, x -> Math.abs(x) <= LARGEST, "no larger in size than 1e50");
    }

    public static Optional<Double> positive(Value value) {
        return such(value, x -> x >= 1 / LARGEST && x <= LARGEST, "above 0, from 1e-50 to 1e50");
    }

    public static Optional<Double> probability(Value value) {
        return such(value, x -> x >= 0 && x < 1, "a probability, from 0 to below 1");
    }

    public static Optional<Double> correlation(Value value) {
        return such(value, x -> Math.abs(x) < 1, "between -1 and 1");
    }

    public static Optional<Double> such(Value value, DoublePredicate holds, String wanted) {
        Optional<Double> number = value.number();
        if (number.isPresent() && !holds.test(number.get())) {
            value.refuse("must be " + wanted + ".");
            return Optional.empty();
        }
        return number;
    }

    public static Optional<Integer> whole(Value value, int least, long most) {
        Optional<Integer> number = value.integer();
        if (number.isPresent() && (number.get() < least || number.get() > most)) {
            value.refuse("must be from " + least + " to " + most + ".");
            return Optional.empty();
        }
        return number;
    }

    public static @Nullable Integer decimals(Value value) {
        return whole(value, 0, MOST_DECIMALS).orElse(null);
    }

    /** One number for all visits, or one for each. */
    public static double[] byVisit(
            Value value, int visits, Function<Value, Optional<Double>> reader, double otherwise) {
        List<Double> given = value.list(reader).orElse(List.of(otherwise));
        var numbers = new double[visits];
        if (value.isList() && value.items().size() != visits) {
            value.refuse("has " + Words.count(value.items().size(), "value") + ". Give one number, or a list of "
                    + visits + ".");
            Arrays.fill(numbers, otherwise);
        } else {
            Arrays.setAll(numbers, j -> given.get(given.size() == 1 ? 0 : j));
        }
        return numbers;
    }

    /** Labels that all differ. */
    public static List<String> labels(Value value) {
        List<String> labels = value.list(Value::label).orElse(List.of());
        if (Set.copyOf(labels).size() < labels.size()) {
            value.refuse("lists a label twice.");
        } else if (value.isList() && value.items().isEmpty()) {
            value.refuse("lists nothing.");
        }
        return notMissing(value, labels);
    }

    public static List<String> notMissing(Value value, Collection<String> labels) {
        labels.stream()
                .filter(Labels::isTypedMissing)
                .forEach(label ->
                        value.refuse("has the label " + Words.quote(label) + ", which in data means a missing value."));
        return List.copyOf(labels);
    }

    public static double[] array(Collection<Double> numbers) {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }

    public static void refuseIfGiven(Value unwanted, String predicate) {
        if (!unwanted.isAbsent()) {
            unwanted.refuse(predicate);
        }
    }
}
