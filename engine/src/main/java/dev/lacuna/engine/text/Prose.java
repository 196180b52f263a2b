package dev.lacuna.engine.text;

import java.util.ArrayList;
import java.util.List;

/** Pieces of sentences. Unlike a message, a report leaves nothing out of a list. */
public final class Prose {
    private Prose() {}

    /** {@code a, b and c}, or with another last word. */
    public static String list(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    public static String list(List<String> items) {
        return list(items, "and");
    }

    public static String numbers(List<Double> values) {
        var texts = new ArrayList<String>();
        for (double value : values) {
            texts.add(Numbers.exact(value));
        }
        return String.join(", ", texts);
    }

    public static String count(long count, String noun) {
        return Numbers.count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String quote(String label) {
        return "“" + label + "”";
    }

    /** A visit as a sentence names it: {@code Week 12}, but {@code visit 12}. */
    public static String visit(String label) {
        return label.isEmpty() || Character.isLetter(label.charAt(0)) ? label : "visit " + label;
    }

    /** Such as {@code 0.223 on the log scale, a ratio of 1.25}. */
    public static String margin(double margin, boolean isLogged) {
        double ratio = StrictMath.exp(margin);
        return Numbers.exact(margin)
                + (isLogged ? " on the log scale, a ratio of " + Numbers.fixed(ratio, Numbers.threeDigits(ratio)) : "");
    }
}
