package dev.lacuna.engine.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Pieces of messages. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 20;
    private static final int LONGEST_FULL_LIST = 1000;

    private Words() {}

    /** A user's text in quotes, cut short if it is long. */
    public static String quote(String text) {
        boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
        return "'" + (cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "..." : text) + "'";
    }

    /** {@code 'a', 'b' and 'c'}, or the first few and how many more. */
    public static String list(Collection<String> texts) {
        return list(texts, LONGEST_LIST);
    }

    /** For a list in which the reader will look for a name. It is cut only to bound a message. */
    public static String listInFull(Collection<String> texts) {
        return list(texts, LONGEST_FULL_LIST);
    }

    public static String list(Collection<String> texts, int most) {
        var parts = new ArrayList<>(texts.stream().limit(most).map(Words::quote).toList());
        if (texts.size() > most) {
            parts.add((texts.size() - most) + " more");
        }
        int last = parts.size() - 1;
        return last < 1
                ? String.join("", parts)
                : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
    }

    /** {@code 1 subject}, {@code 2 subjects}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** A sentence to append: the nearest known text if one is near, otherwise all of them. */
    public static String hint(String text, Collection<String> known, String plural) {
        return nearest(text, known)
                .map(near -> " Did you mean " + quote(near) + "?")
                .orElseGet(() -> known.isEmpty() ? "" : " The " + plural + " are " + listInFull(known) + ".");
    }

    /** A sentence on a name that is not among those which a key may have. */
    public static String notAmong(String key, String name, String plural, List<String> known) {
        String listed = String.join(", ", known.subList(0, Math.min(known.size(), LONGEST_LIST)));
        return key + " names " + name + ", but the " + plural + " are " + listed
                + (known.size() > LONGEST_LIST ? " and more." : ".");
    }

    /** The known text that this one is most likely a slip for. */
    public static Optional<String> nearest(String text, Collection<String> known) {
        String best = null;
        int least = Math.min(text.length() / 3, 3) + 1;
        for (String candidate : known) {
            if (Math.abs(candidate.length() - text.length()) < least && text.length() <= LONGEST_QUOTE) {
                int distance = distance(text.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                if (distance < least) {
                    best = candidate;
                    least = distance;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** The fewest insertions, deletions, substitutions and swaps of neighbours that turn one into the other. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int substituted = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                d[i][j] = Math.min(substituted, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
