package dev.lacuna.io.data;

import dev.lacuna.engine.text.Decimals;
import dev.lacuna.engine.text.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a visit's label says of its time.
 *
 * @param words those before, between and after its numbers, without their letter case, spaces and plurals
 */
public record VisitLabel(List<String> words, List<Double> numbers) {
    /** The dash of "Day -7" is a sign; that of "V-1" is not. */
    private static final Pattern NUMBER = Pattern.compile("((?<!\\S)-)?\\d+(\\.\\d+)?");

    /** "Week 2 follow-up" counts its weeks from another day than "Week 12" does. */
    private static final Pattern OTHER_CLOCK = Pattern.compile("follow|post|after|ext|open|fu|off|before|prior");

    private static final Map<String, Double> DAYS = Map.of("day", 1.0, "week", 7.0, "month", 30.4, "year", 365.25);

    /** Visits that come when a subject leaves. */
    private static final Pattern ON_LEAVING =
            Pattern.compile("early|premature|term|disc|withdr|unsched|endof|endpoint|final|last|^(et|eot|eos)$");

    private static final Set<Double> CODES = Set.of(88.0, 97.0, 98.0, 99.0, 888.0, 998.0, 999.0, 9999.0);

    /** Day 29 may be week 4, and week 26 month 6. */
    private static final double SAME_TIME = 0.15;

    public static VisitLabel of(String label) {
        var words = new ArrayList<String>();
        var numbers = new ArrayList<Double>();
        Matcher number = NUMBER.matcher(label);
        int from = 0;
        while (number.find()) {
            words.add(singular(label.substring(from, number.start())));
            numbers.add(Decimals.parse(number.group()));
            from = number.end();
        }
        words.add(singular(label.substring(from)));
        return new VisitLabel(words, numbers);
    }

    static String singular(String words) {
        String plain = Labels.likeness(words);
        return plain.length() > 3 && plain.endsWith("s") ? plain.substring(0, plain.length() - 1) : plain;
    }

    /** Below 0 if this visit is the earlier, above 0 if it is the later, and 0 if the labels do not say. */
    public int compare(VisitLabel other) {
        if (numbers.isEmpty() || other.numbers.isEmpty()) {
            return 0;
        }
        if (words.equals(other.words)) {
            return compareNumbers(other.numbers);
        }
        if (hasOtherClock() || other.hasOtherClock()) {
            return 0;
        }
        if (unit().equals(other.unit())) {
            // Such as "Week 4" and "Week 6 (telephone)".
            return Double.compare(numbers.get(0), other.numbers.get(0));
        }
        double days = days();
        double otherDays = other.days();
        boolean areApart = Math.abs(days - otherDays) > 1 + SAME_TIME * Math.max(days, otherDays);
        return areApart ? Double.compare(days, otherDays) : 0;
    }

    /** Such as "Early termination" or "Visit 99", but not "Day 99" or "Week 24 (final)". */
    boolean hasNoFixedTime() {
        if (!numbers.isEmpty() && !Double.isNaN(days())) {
            return false;
        }
        return ON_LEAVING.matcher(String.join("", words)).find()
                || (numbers.size() == 1 && CODES.contains(numbers.get(0)));
    }

    /** Numbers that disagree settle nothing, unless the first counts cycles, as in C1D15 and C2D1. */
    private int compareNumbers(List<Double> others) {
        int order = 0;
        for (int k = 0; k < numbers.size(); k++) {
            int next = Double.compare(numbers.get(k), others.get(k));
            if (order * next < 0) {
                return words.get(0).matches("c|cycle|p|period") ? order : 0;
            }
            order = next == 0 ? order : next;
        }
        return order;
    }

    private boolean hasOtherClock() {
        return OTHER_CLOCK
                .matcher(String.join(" ", words.subList(1, words.size())))
                .find();
    }

    /** The word that goes with the first number. */
    private String unit() {
        return words.get(words.get(0).isEmpty() ? 1 : 0);
    }

    /** NaN if it has no known unit. */
    private double days() {
        return numbers.get(0) * DAYS.getOrDefault(unit(), Double.NaN);
    }
}
