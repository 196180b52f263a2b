package dev.lacuna.standalone.cli;

import java.util.function.LongSupplier;

/** Tells how far a run is, in plain lines that suit a log. */
final class ProgressLines implements Progress {
    private static final long NANOS_BETWEEN_LINES = 2_000_000_000L;

    private final String activity;
    private final Terminal terminal;
    private final LongSupplier nanoTime;
    private long shownAt;
    private long shownPercent;

    ProgressLines(String activity, Terminal terminal, LongSupplier nanoTime) {
        this.activity = activity;
        this.terminal = terminal;
        this.nanoTime = nanoTime;
        this.shownAt = nanoTime.getAsLong();
    }

    @Override
    public synchronized void update(int done, int total) {
        long percent = total == 0 ? 0 : 100L * done / total;
        long now = nanoTime.getAsLong();
        if (percent > shownPercent && now - shownAt >= NANOS_BETWEEN_LINES) {
            shownPercent = percent;
            shownAt = now;
            terminal.note(activity + ": " + percent + "% done");
        }
    }
}
