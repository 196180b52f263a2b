package dev.lacuna.standalone.cli;

import io.quarkus.runtime.annotations.QuarkusMain;

/** The program's entry point. Only {@code serve} goes on to start Quarkus. */
@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String... arguments) {
        int status = new Lacuna(Terminal.system()).execute(arguments);
        // From Java 21 on, exit searches every jar for a logger, which a short run would feel.
        if (status != 0) {
            System.exit(status);
        }
    }
}
