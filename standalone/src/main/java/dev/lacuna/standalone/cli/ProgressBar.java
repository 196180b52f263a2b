package dev.lacuna.standalone.cli;

import java.util.concurrent.TimeUnit;

/** A bar that redraws its line. Its own thread draws it, so that the clock goes on through a long burn-in. */
final class ProgressBar implements Progress, Runnable {
    private static final long QUIET_MILLIS = 1000;
    private static final long FRAME_MILLIS = 200;
    private static final int CELLS = 20;

    private final String activity;
    private final Terminal terminal;
    private final long startedAt = System.nanoTime();
    private int percent;
    private int drawnWidth;
    private boolean closed;

    ProgressBar(String activity, Terminal terminal) {
        this.activity = activity;
        this.terminal = terminal;
    }

    static ProgressBar start(String activity, Terminal terminal) {
        var bar = new ProgressBar(activity, terminal);
        var painter = new Thread(bar, "progress");
        painter.setDaemon(true);
        painter.start();
        return bar;
    }

    @Override
    public synchronized void update(int done, int total) {
        percent = total == 0 ? 0 : (int) Math.min(100, 100L * done / total);
    }

    @Override
    public synchronized void run() {
        try {
            for (long pause = QUIET_MILLIS; !closed; pause = FRAME_MILLIS) {
                wait(pause);
                draw(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - startedAt));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    synchronized void draw(long seconds) {
        if (!closed) {
            int full = percent * CELLS / 100;
            overwrite(activity + " [" + "#".repeat(full) + ".".repeat(CELLS - full) + "] " + percent + "% "
                    + seconds / 60 + (seconds % 60 < 10 ? ":0" : ":") + seconds % 60);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
        if (drawnWidth > 0) {
            overwrite("");
            overwrite("");
        }
    }

    /** Needs no escape sequence: spaces cover what is left of the last line. */
    private void overwrite(String line) {
        terminal.err().print("\r" + line + " ".repeat(Math.max(0, drawnWidth - line.length())));
        terminal.err().flush();
        drawnWidth = line.length();
    }
}
