package dev.lacuna.standalone.cli;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.simulation.Analyser;
import dev.lacuna.simulation.Characteristics;
import dev.lacuna.simulation.Simulation;
import dev.lacuna.simulation.SimulationFiles;
import dev.lacuna.simulation.SimulationHtml;
import dev.lacuna.simulation.SimulationTable;
import dev.lacuna.simulation.design.StudyDesign;
import dev.lacuna.standalone.client.RemoteAnalyser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;

final class SimulateCommand implements Command {
    private static final String JSON = "simulation.json";
    private static final String CSV = "simulation.csv";
    private static final String HTML = "simulation.html";
    /** Enough to keep a few replicas of each service busy. */
    private static final int REPLICATES_UNDER_WAY = 16;

    private static final int NOT_GIVEN = 0;
    private static final int LARGEST = 999_999_999;

    private final ArgSpec design = PositionalParamSpec.builder()
            .index("0")
            .required(true)
            .paramLabel("DESIGN")
            .type(Path.class)
            .description("The design, in YAML or JSON. It names its plan.")
            .build();
    private final ArgSpec out = Arguments.out();
    private final ArgSpec threads = Arguments.number(
            "--threads",
            1,
            Arguments.MOST_THREADS,
            NOT_GIVEN,
            "Replicates under way at once (default: one a core; " + REPLICATES_UNDER_WAY
                    + " with --server). They change no result.");
    private final ServerOptions server = new ServerOptions(false);
    private final ArgSpec trial = Arguments.path(
                    "--trial", "FILE", "Only write one simulated trial to this new file, as CSV.")
            .build();
    private final ArgSpec size = Arguments.number(
            "--size", 2, LARGEST, NOT_GIVEN, "With --trial: its subjects (default: the design's most).");
    private final ArgSpec replicate =
            Arguments.number("--replicate", 1, LARGEST, NOT_GIVEN, "With --trial: which replicate it is (default: 1).");

    @Override
    public String name() {
        return "simulate";
    }

    @Override
    public String description() {
        return "Run a plan on simulated trials, for its bias, coverage, type I error and power.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "lacuna simulate design.yaml",
                "lacuna simulate design.yaml --trial trial.csv --size 200",
                "lacuna simulate design.yaml --server http://127.0.0.1:8080");
    }

    @Override
    public List<ArgSpec> arguments() {
        return List.of(design, out, threads, server.address(), server.token(), trial, size, replicate);
    }

    @Override
    public void run(Terminal terminal) throws IOException, InterruptedException {
        Path file = trial.getValue();
        if (file == null) {
            refuseAny("--size and --replicate need --trial.", size, replicate);
        } else {
            refuseAny(
                    "--trial only writes a file, so it takes no --out, --threads, --server or --token.",
                    out,
                    threads,
                    server.address(),
                    server.token());
        }
        if (!server.isGiven()) {
            refuseAny("--token needs --server.", server.token());
        }
        Limits limits = ConfiguredLimits.read();
        var input = new DesignFiles(design.getValue());
        StudyDesign study = input.read(limits);
        if (file == null) {
            simulate(study, input.paths(), limits, terminal);
        } else {
            writeTrial(study, file, limits, terminal);
        }
    }

    private static void refuseAny(String why, ArgSpec... options) {
        for (ArgSpec option : options) {
            if (!option.originalStringValues().isEmpty()) {
                throw new ParameterException(option.command().commandLine(), why);
            }
        }
    }

    private void simulate(StudyDesign study, List<Path> inputs, Limits limits, Terminal terminal)
            throws IOException, InterruptedException {
        Simulation.check(study, limits);
        Analyser analyser = server.isGiven() ? new RemoteAnalyser(server.client(), limits) : Analyser.local(limits);
        int atOnce = given(
                threads,
                server.isGiven() ? REPLICATES_UNDER_WAY : Runtime.getRuntime().availableProcessors());
        try (var directory = ResultDirectory.openFor(List.of(JSON, CSV, HTML), out.getValue(), inputs)) {
            Characteristics found;
            try (var progress = Progress.of("Simulating", terminal)) {
                found = Simulation.run(study, analyser, atOnce, progress);
            }
            directory.add(JSON, SimulationFiles.json(study, found));
            directory.add(CSV, SimulationFiles.csv(found));
            directory.add(HTML, SimulationHtml.write(study, found));
            terminal.answer(SimulationTable.render(study, found));
            terminal.err().print(SimulationTable.failures(found));
            directory.publish(terminal);
        }
    }

    private void writeTrial(StudyDesign study, Path file, Limits limits, Terminal terminal) throws IOException {
        int subjects = given(size, study.largestSize());
        Optional<Fault> beyond = limits.check(Limit.SUBJECTS, subjects);
        if (beyond.isPresent()) {
            throw new RefusedException(List.of(beyond.get()));
        }
        // It could be the plan's real data.
        if (Files.exists(file)) {
            throw new IOException(file + " exists, and a simulated trial replaces no file.");
        }
        String name = String.valueOf(file.getFileName());
        try (var directory = ResultDirectory.openFor(List.of(name), file.resolveSibling(""), List.of())) {
            directory.add(name, study.trial(subjects, given(replicate, 1)));
            directory.publish(terminal);
        }
    }

    private static int given(ArgSpec option, int otherwise) {
        int value = option.getValue();
        return value == NOT_GIVEN ? otherwise : value;
    }
}
