package dev.lacuna.standalone.cli;

import dev.lacuna.engine.run.LocalRun;
import java.util.function.LongSupplier;

/** Tells how far a run is, in plain lines that suit a log as well as a terminal. */
final class ProgressLines implements LocalRun.Progress {
    private static final long NANOS_BETWEEN_LINES = 2_000_000_000L;

    private final Terminal terminal;
    private final LongSupplier nanoTime;
    private long shownAt;
    private long shownPercent;

    ProgressLines(Terminal terminal, LongSupplier nanoTime) {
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
            terminal.note(percent + "% done");
        }
    }
}
