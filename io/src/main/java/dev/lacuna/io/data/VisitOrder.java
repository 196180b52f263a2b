package dev.lacuna.io.data;

import dev.lacuna.engine.text.Decimals;
import dev.lacuna.engine.text.Labels;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Puts visits in time order when a plan does not, and only when the data leave no doubt. */
public final class VisitOrder {
    private VisitOrder() {}

    /** By the labels as numbers, else by a companion column's numbers, else by the number within each label. */
    public static Optional<List<String>> of(List<String> labels, Map<String, Double> companion) {
        if (labels.size() == 1) {
            return Optional.of(labels);
        }
        var numbers = new HashMap<String, Double>();
        for (String label : labels) {
            numbers.put(label, Decimals.parse(label));
        }
        Optional<List<String>> order = by(labels, numbers);
        if (order.isEmpty()) {
            order = by(labels, companion);
        }
        return order.isPresent() ? order : by(labels, numbersWithin(labels));
    }

    private static Optional<List<String>> by(List<String> labels, Map<String, Double> numbers) {
        var ordered = new TreeMap<Double, String>();
        for (String label : labels) {
            Double number = numbers.get(label);
            if (number == null || number.isNaN() || ordered.put(number, label) != null) {
                return Optional.empty();
            }
        }
        return Optional.of(List.copyOf(ordered.values()));
    }

    /** Each label's first number, if the rest of all labels is the same: Day 14 and Week 1 do not compare. */
    private static Map<String, Double> numbersWithin(List<String> labels) {
        var numbers = new HashMap<String, Double>();
        var wordings = new HashSet<String>();
        for (String label : labels) {
            int start = 0;
            while (start < label.length() && Decimals.afterDigits(label, start) == start) {
                start++;
            }
            int end = Decimals.afterDigits(label, start);
            if (label.startsWith(".", end)) {
                end = Decimals.afterDigits(label, end + 1);
            }
            // The dash of "Day -7" is a sign; that of "V-1" is not.
            if (label.startsWith("-", start - 1) && (start == 1 || label.charAt(start - 2) == ' ')) {
                start--;
            }
            numbers.put(label, Decimals.parse(label.substring(start, end)));
            wordings.add(singular(label.substring(0, start)) + "#" + singular(label.substring(end)));
        }
        return wordings.size() == 1 ? numbers : Map.of();
    }

    private static String singular(String words) {
        String plain = Labels.likeness(words);
        return plain.length() > 3 && plain.endsWith("s") ? plain.substring(0, plain.length() - 1) : plain;
    }
}
