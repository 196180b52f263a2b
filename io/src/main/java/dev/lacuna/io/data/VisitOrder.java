package dev.lacuna.io.data;

import dev.lacuna.engine.text.Decimals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Puts visits in time order when a plan does not, and only when the data leave no doubt. */
final class VisitOrder {
    private VisitOrder() {}

    /** By the labels as numbers, else by a companion column's numbers, else by the number within each label. */
    static Optional<List<String>> of(List<String> labels, Map<String, Double> companion) {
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

    /** The first two visits that this order has the wrong way round, by the numbers in their labels. */
    static Optional<List<String>> againstLabels(List<String> order, Map<String, Double> companion) {
        var labels = new ArrayList<VisitLabel>();
        for (String visit : order) {
            labels.add(VisitLabel.of(visit));
        }
        // Two at a time, so that "Follow-up" among the weeks does not hide theirs.
        for (int later = 1; later < order.size(); later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                List<String> pair = List.of(order.get(earlier), order.get(later));
                // Labels in different words say less than the companion does.
                boolean isSettled =
                        by(pair, companion).isPresent() && numbersWithin(pair).isEmpty();
                if (labels.get(earlier).compare(labels.get(later)) > 0 && !isSettled) {
                    return Optional.of(pair);
                }
            }
        }
        return Optional.empty();
    }

    /** The same by any numbers. A visit that has none, or NaN, contradicts nothing. */
    static Optional<List<String>> against(List<String> order, Map<String, Double> numbers) {
        String latest = "";
        double greatest = Double.NEGATIVE_INFINITY;
        for (String label : order) {
            double number = numbers.getOrDefault(label, Double.NaN);
            if (number < greatest) {
                return Optional.of(List.of(latest, label));
            }
            if (number > greatest) {
                greatest = number;
                latest = label;
            }
        }
        return Optional.empty();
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
            wordings.add(
                    VisitLabel.singular(label.substring(0, start)) + "#" + VisitLabel.singular(label.substring(end)));
        }
        return wordings.size() == 1 ? numbers : Map.of();
    }
}
