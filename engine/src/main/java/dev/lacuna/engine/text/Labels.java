package dev.lacuna.engine.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.TreeSet;

/** Subject ids, visits, arms and factor levels. They are text: {@code 006} is not six. */
public final class Labels {
    private Labels() {}

    /** The label that this text stands for: itself with accents composed, but a whole number loses its {@code .0}. */
    public static String of(String text) {
        int start = Decimals.afterSign(text, 0);
        int point = Decimals.afterDigits(text, start);
        if (point == start || point >= text.length() - 1 || text.charAt(point) != '.' || isZeroPadded(text)) {
            return isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
        }
        for (int at = point + 1; at < text.length(); at++) {
            if (text.charAt(at) != '0') {
                return text;
            }
        }
        return text.substring(0, point);
    }

    /** Whether it starts as a code such as {@code 006} does. */
    public static boolean isZeroPadded(String text) {
        return text.startsWith("0") && Decimals.afterDigits(text, 0) > 1;
    }

    /** Spaces of any kind, the no-break ones of spreadsheets too. */
    public static boolean isSpace(char c) {
        return c <= ' '
                ? Character.isWhitespace(c)
                : c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF);
    }

    /** Whether it is a control of direction, by which a label could reverse the digits that are shown after it. */
    public static boolean turnsText(int point) {
        return (point >= 0x202A && point <= 0x202E) || (point >= 0x2066 && point <= 0x2069);
    }

    /** The text with its control characters replaced, so that a user's label cannot steer the terminal. */
    public static String printable(String text) {
        char[] chars = text.toCharArray();
        for (int at = 0; at < chars.length; at++) {
            if (Character.isISOControl(chars[at]) || turnsText(chars[at])) {
                chars[at] = Character.isWhitespace(chars[at]) ? ' ' : '?';
            }
        }
        return new String(chars);
    }

    /** Whether it is one of the ways in which people and programs write a missing value. */
    public static boolean isTypedMissing(String text) {
        return text.isEmpty() || text.equals(".") || text.equalsIgnoreCase("NA") || text.equalsIgnoreCase("NaN");
    }

    /** Less the {@link #isSpace spaces} around it. */
    public static String strip(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** By value if all are numbers, otherwise by Unicode order. */
    public static List<String> sorted(Collection<String> labels) {
        var sorted = new ArrayList<>(labels);
        Collections.sort(sorted);
        if (allNumbers(sorted)) {
            sorted.sort(Comparator.comparingDouble(Decimals::parse));
        }
        return sorted;
    }

    /** What is left when letter case, spaces, character width and the spelling of a number are ignored. */
    public static String likeness(String text) {
        String label = isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKC);
        double number = Decimals.parse(label);
        // Longer numbers are ids that a double cannot tell apart.
        if (!Double.isNaN(number) && label.length() <= 15) {
            return "#" + Double.doubleToLongBits(number);
        }
        var kept = new StringBuilder();
        for (int at = 0; at < label.length(); at++) {
            if (!isSpace(label.charAt(at))) {
                kept.append(label.charAt(at));
            }
        }
        return kept.toString().toLowerCase(Locale.ROOT);
    }

    /** Each group of two or more distinct labels with one {@link #likeness}, all in sorted order. */
    public static List<List<String>> lookAlikes(Collection<String> labels) {
        var first = new HashMap<String, String>();
        var groups = new TreeMap<String, List<String>>();
        for (String label : new TreeSet<>(labels)) {
            String earlier = first.putIfAbsent(likeness(label), label);
            if (earlier != null) {
                groups.computeIfAbsent(earlier, key -> new ArrayList<>(List.of(key)))
                        .add(label);
            }
        }
        return List.copyOf(groups.values());
    }

    /** Such text needs no normalising, which spares loading Unicode's tables. */
    public static boolean isAscii(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) > 127) {
                return false;
            }
        }
        return true;
    }

    private static boolean allNumbers(List<String> labels) {
        for (String label : labels) {
            if (!Decimals.isNumber(label)) {
                return false;
            }
        }
        return true;
    }
}
