package dev.lacuna.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Runs the suites that are named, or all, and prints a Markdown table for each. */
public final class Main {
    private Main() {}

    private enum Suite {
        NORMAL(NormalSuite::run),
        SCALE(ScaleSuite::run),

        REML(RemlSuite::run),
        PROBIT(ProbitSuite::run),
        ROBUST(RobustSuite::run),
        DESIGNS(DesignsSuite::run),
        KERNELS(CholeskyBenchmark::run),
        FAMILIES(FamiliesSuite::run),
        TENFOLD(TenfoldSuite::run),
        THREADS(ThreadsSuite::run);

        @SuppressWarnings("ImmutableEnumChecker") // Each is a reference to a static method.
        private final Consumer<Bench> work;

        Suite(Consumer<Bench> work) {
            this.work = work;
        }
    }

    public static void main(String[] arguments) throws IOException {
        Path root = Path.of(System.getProperty("lacuna.root", ".")).toAbsolutePath();
        Path data = root.resolve("../shared/reference/data");
        var suites = new ArrayList<Suite>();
        for (int a = 0; a < arguments.length; a++) {
            if (arguments[a].equals("--data")) {
                data = Path.of(arguments[++a]).toAbsolutePath();
            } else {
                suites.add(Suite.valueOf(arguments[a].toUpperCase(Locale.ROOT)));
            }
        }
        var bench = new Bench(root, data, Files.createDirectories(root.resolve("benchmarks/target/work")));
        for (Suite suite : suites.isEmpty() ? List.of(Suite.values()) : suites) {
            Table.heading(suite.name().toLowerCase(Locale.ROOT));
            suite.work.accept(bench);
        }
    }
}
