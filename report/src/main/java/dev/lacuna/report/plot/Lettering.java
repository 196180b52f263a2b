package dev.lacuna.report.plot;

import java.util.ArrayList;
import java.util.List;

/** Fits text into a width. SVG cannot wrap, and the reader's font is unknown, so widths are generous guesses. */
final class Lettering {
    /** The font size of plots in report.css. */
    private static final double EM = 11;

    static final double LINE = 13;

    private Lettering() {}

    static double width(String text) {
        double width = 0;
        for (int at = 0; at < text.length(); at++) {
            width += width(text.charAt(at));
        }
        return width;
    }

    /** One line. What is too long loses its middle, since labels tend to differ at their ends. */
    static String shorten(String text, double room) {
        if (width(text) <= room) {
            return text;
        }
        double half = (room - EM) / 2;
        int tail = text.length();
        for (double used = 0; used + width(text.charAt(tail - 1)) <= half; tail--) {
            used += width(text.charAt(tail - 1));
        }
        return text.substring(0, fitting(text, half)) + "…" + text.substring(boundary(text, tail));
    }

    /** Breaks at spaces where it can, and shortens the last line if it must. */
    static List<String> wrap(String text, double room, int mostLines) {
        var lines = new ArrayList<String>();
        String rest = text;
        while (lines.size() < mostLines - 1 && width(rest) > room) {
            int end = fitting(rest, room);
            int space = rest.lastIndexOf(' ', end);
            lines.add(rest.substring(0, space > 0 ? space : end));
            rest = rest.substring(space > 0 ? space + 1 : end);
        }
        lines.add(shorten(rest, room));
        return lines;
    }

    /** The length of the longest start that fits, of a text that does not. */
    private static int fitting(String text, double room) {
        int end = 0;
        for (double used = 0; used + width(text.charAt(end)) <= room; end++) {
            used += width(text.charAt(end));
        }
        return boundary(text, end);
    }

    private static int boundary(String text, int at) {
        return at < text.length() && Character.isLowSurrogate(text.charAt(at)) ? at + 1 : at;
    }

    private static double width(char c) {
        if (c >= 0x2E80) {
            return Character.isSurrogate(c) ? 0.65 * EM : EM;
        }
        if (" .,:;()'fijlrtI".indexOf(c) >= 0) {
            return 0.35 * EM;
        }
        return EM * ("mwMW%@".indexOf(c) >= 0 ? 0.95 : (c >= 'A' && c <= 'Z') || c > '~' ? 0.72 : 0.62);
    }
}
