package dev.lacuna.benchmarks;

import java.util.Locale;

/** Prints each figure beside what it is compared with. */
final class Table {
    private Table() {}

    static void heading(String suite) {
        System.out.println("\n| " + suite + " | Lacuna | compared with | ratio |\n| --- | --- | --- | --- |");
    }

    /** How many times less time than a peer, which is NaN if it is not installed. */
    static void faster(String what, double seconds, String peer, double peerSeconds) {
        if (Double.isNaN(peerSeconds)) {
            row(what, time(seconds), peer + ": not installed", "");
        } else {
            row(what, time(seconds), peer + ": " + time(peerSeconds), digits(peerSeconds / seconds) + " times faster");
        }
    }

    /** How many times as long as a smaller run of our own. */
    static void longer(String what, double seconds, String base, double baseSeconds) {
        row(what, time(seconds), base + ": " + time(baseSeconds), digits(seconds / baseSeconds) + " times as long");
    }

    /** How many times the memory of a smaller run of our own. */
    static void larger(String what, double bytes, String base, double baseBytes) {
        row(
                what,
                digits(bytes / 1e6) + " MB",
                base + ": " + digits(baseBytes / 1e6) + " MB",
                digits(bytes / baseBytes) + " times as much");
    }

    private static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    private static String time(double seconds) {
        if (seconds >= 0.1) {
            return digits(seconds) + " s";
        }
        return seconds >= 1e-3 ? digits(seconds * 1e3) + " ms" : digits(seconds * 1e6) + " us";
    }

    private static String digits(double value) {
        return String.format(Locale.ROOT, value >= 100 ? "%,.0f" : "%.3g", value);
    }
}
