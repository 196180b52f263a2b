package dev.lacuna.standalone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;

/**
 * Answers go to {@code out}; progress and problems go to {@code err}.
 *
 * @param interactive whether {@code err} is a screen. Java cannot tell, so the launcher says
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    /** The process's own streams, in UTF-8 whatever the locale. */
    static Terminal system() {
        return new Terminal(
                utf8(FileDescriptor.out), utf8(FileDescriptor.err), Boolean.getBoolean("lacuna.interactive"));
    }

    void answer(String text) {
        out.println(text.stripTrailing());
    }

    void note(String text) {
        err.println(text.stripTrailing());
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, UTF_8);
    }
}
