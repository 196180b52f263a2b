package dev.lacuna.standalone.cli;

import dev.lacuna.engine.run.LocalRun;

/** Tells how far long work is. Close it before printing anything else. */
interface Progress extends LocalRun.Progress, AutoCloseable {

    static Progress of(String activity, Terminal terminal) {
        return terminal.interactive()
                ? ProgressBar.start(activity, terminal)
                : new ProgressLines(activity, terminal, System::nanoTime);
    }

    @Override
    default void close() {}
}
