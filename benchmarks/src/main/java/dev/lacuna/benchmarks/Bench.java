package dev.lacuna.benchmarks;

import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.run.LocalRun;
import dev.lacuna.engine.run.Study;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.source.Uploads;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The ways to time Lacuna and its peers. Every time is a median, in seconds.
 *
 * @param data the directory of the real trials
 * @param work a directory for scratch files
 */
record Bench(Path root, Path data, Path work) {
    private static final int PEER_NOT_INSTALLED = 3;
    private static final double WARM_UP_SECONDS = 2;

    /** A plan's text and its data. */
    record Workload(String plan, Path file) {
        Study study() {
            Source source = Source.of("plan.yaml", plan.getBytes(StandardCharsets.UTF_8));
            return Intake.read(source, spec -> new Uploads(Source.of(file)), Limits.DEFAULT)
                    .study();
        }
    }

    /** The figures that an R script printed. */
    record Peer(String output) {
        /** NaN if the peer is not installed. */
        double figure(String name) {
            return output.lines()
                    .filter(line -> line.startsWith("figure " + name + " "))
                    .mapToDouble(line -> Double.parseDouble(line.substring(("figure " + name).length())))
                    .findFirst()
                    .orElse(Double.NaN);
        }
    }

    /** The antidepressant trial, with the rest of its plan. */
    Workload antidepressant(String outcome, String rest) {
        return new Workload(
                "version: 1\ndata: {subject: PATIENT, visit: VISIT, arm: THERAPY, reference: PLACEBO, outcome: "
                        + outcome + "}\n" + rest,
                data.resolve("antidepressant.csv"));
    }

    /** CPU time on this thread, once the JIT compiler has warmed up. */
    static double warm(Runnable work) {
        return warm(WARM_UP_SECONDS, work);
    }

    static double warm(double warmUpSeconds, Runnable work) {
        double spent = 0;
        while (spent < warmUpSeconds) {
            spent += cpu(work);
        }
        return median(5, () -> cpu(work));
    }

    /** The same for all steps of a study, from the checked plan to the results. */
    static double warm(Workload workload) {
        Study checked = workload.study();
        return warm(() -> LocalRun.inThisThread(Study.of(checked.plan(), checked.trial())));
    }

    static double leastEffectiveSize(Workload workload, Predicate<Parameter> among) {
        return LocalRun.inThisThread(workload.study()).parameters().stream()
                .filter(among)
                .mapToDouble(Parameter::ess)
                .filter(Double::isFinite)
                .min()
                .orElseThrow();
    }

    /** Two times to compare. */
    record Pair(double first, double second) {}

    /** The median of each, timed in turn so that a slow spell of the machine falls on both. */
    static Pair inTurn(int rounds, DoubleSupplier first, DoubleSupplier second) {
        List<Pair> pairs = Stream.generate(() -> new Pair(first.getAsDouble(), second.getAsDouble()))
                .limit(rounds)
                .toList();
        return new Pair(
                median(pairs.stream().mapToDouble(Pair::first)),
                median(pairs.stream().mapToDouble(Pair::second)));
    }

    static double cpu(Runnable work) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        work.run();
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) * 1e-9;
    }

    /** Wall time of the whole of {@code ./lacuna run}, in a heap of 512 MB. */
    double process(Workload workload, int repeats, String... options) {
        try {
            Path plan = Files.writeString(work.resolve("plan.yaml"), workload.plan());
            var builder = new ProcessBuilder(root.resolve("lacuna").toString(), "run", plan.toString());
            builder.command().addAll(List.of("--data", workload.file().toString(), "--out", work.toString()));
            builder.command().addAll(List.of(options));
            builder.environment().put("LACUNA_JAVA_OPTS", "-Xmx512m");
            return median(repeats, () -> {
                long start = System.nanoTime();
                Finished finished = finish(builder);
                if (finished.status != 0) {
                    throw new IllegalStateException("lacuna failed: " + finished.output);
                }
                return (System.nanoTime() - start) * 1e-9;
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Peer peer(String script) {
        var builder = new ProcessBuilder("env", "Rscript", script + ".R", data.toString());
        Finished finished =
                finish(builder.directory(root.resolve("benchmarks/peers").toFile()));
        boolean noR = finished.status == 127;
        if (finished.status != 0 && finished.status != PEER_NOT_INSTALLED && !noR) {
            throw new IllegalStateException(script + ".R failed: " + finished.output);
        }
        return new Peer(finished.output);
    }

    private record Finished(int status, String output) {}

    private static Finished finish(ProcessBuilder builder) {
        try {
            Process process = builder.redirectErrorStream(true).start();
            var output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Finished(process.waitFor(), output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static double median(int repeats, DoubleSupplier time) {
        return median(DoubleStream.generate(time).limit(repeats));
    }

    private static double median(DoubleStream times) {
        double[] sorted = times.sorted().toArray();
        return sorted[sorted.length / 2];
    }
}
