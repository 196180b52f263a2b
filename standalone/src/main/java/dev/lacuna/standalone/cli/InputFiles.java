package dev.lacuna.standalone.cli;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.io.data.DataSpec;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.plan.PlanFile;
import dev.lacuna.io.plan.PlanReader;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.source.Uploads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a plan and its data on this machine. A file that is not there is refused as bad input. */
final class InputFiles {
    private final Terminal terminal;
    private final Path plan;
    private final @Nullable Path dataOption;
    private final @Nullable Path eventsOption;
    private final @Nullable Path subjectsOption;
    private final List<Path> found = new ArrayList<>();

    /** The files that go with the plan. */
    record Tables(
            Path data, @Nullable Path events, @Nullable Path subjects) {
        Uploads uploads() {
            return new Uploads(
                    Source.of(data),
                    events == null ? null : Source.of(events),
                    subjects == null ? null : Source.of(subjects));
        }
    }

    InputFiles(
            Terminal terminal,
            Path plan,
            @Nullable Path dataOption,
            @Nullable Path eventsOption,
            @Nullable Path subjectsOption) {
        this.terminal = terminal;
        this.plan = readable(plan, "plan");
        this.dataOption = dataOption;
        this.eventsOption = eventsOption;
        this.subjectsOption = subjectsOption;
    }

    Intake read() throws IOException {
        return Intake.read(Source.of(plan), spec -> tables(spec).uploads(), ConfiguredLimits.read());
    }

    /** For an upload. If the data can be found, the plan's faults are left for the services to list with theirs. */
    Tables locate() throws IOException {
        PlanReader.Attempt attempt = PlanReader.attempt(Source.of(plan), ConfiguredLimits.read());
        var faults = new ArrayList<>(attempt.faults());
        PlanFile usable = attempt.usable();
        if (usable != null) {
            try {
                Tables tables = tables(usable.data());
                found.forEach(InputFiles::refusePipe);
                return tables;
            } catch (RefusedException absent) {
                absent.faults().forEach(fault -> faults.add(attempt.lines().atNamedKey(fault)));
            }
        }
        throw new RefusedException(faults);
    }

    /** For a command that reads a file more than once. */
    static void refusePipe(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw refusal(file + " is a pipe or a device, which this command cannot read. Save it as a file first.");
        }
    }

    /** The files found so far. */
    List<Path> paths() {
        return List.copyOf(found);
    }

    private Tables tables(DataSpec spec) {
        var faults = new ArrayList<Fault>();
        Path data = find(dataOption, spec.file(), "data.file", "data", faults);
        Path events = null;
        if (spec.events() != null || eventsOption != null) {
            String file = spec.events() == null ? null : spec.events().file();
            events = find(eventsOption, file, "data.events.file", "events", faults);
        }
        Path subjects = null;
        if (spec.subjects() != null || subjectsOption != null) {
            String file = spec.subjects() == null ? null : spec.subjects().file();
            subjects = find(subjectsOption, file, "data.subjects.file", "subjects", faults);
        }
        if (data == null || !faults.isEmpty()) {
            throw new RefusedException(faults);
        }
        return new Tables(data, events, subjects);
    }

    private @Nullable Path find(
            @Nullable Path option, @Nullable String file, String key, String role, List<Fault> faults) {
        try {
            return option != null ? readable(option, role + " file") : besidePlan(file, key, role);
        } catch (RefusedException absent) {
            faults.addAll(absent.faults());
            return null;
        }
    }

    private Path besidePlan(@Nullable String file, String key, String option) {
        if (file == null) {
            throw refusal("The plan has no " + key + ". Add it, or give the file with --" + option + ".");
        }
        Path path = beside(plan, file, "The plan's " + key);
        // Through a pipe, init cannot know where its plan will be saved, and writes the path as it was typed.
        if (Files.notExists(path) && option.equals("data") && Files.isRegularFile(Path.of(file))) {
            terminal.note("Warning: "
                    + Labels.printable(path + " does not exist, so " + key + " is taken from the working directory: "
                            + Path.of(file).toAbsolutePath() + "."));
            return readable(Path.of(file), option + " file");
        }
        if (Files.notExists(path)) {
            throw refusal("The " + option + " file " + path + " does not exist. " + key
                    + " is relative to the plan: correct it, or give the file with --" + option + ".");
        }
        return readable(path, option + " file");
    }

    /** @param key what a refusal calls the path */
    static Path beside(Path sibling, String file, String key) {
        try {
            return sibling.resolveSibling(file);
        } catch (InvalidPathException e) {
            throw refusal(key + " cannot be the name of a file here: " + e.getReason() + ".");
        }
    }

    private Path readable(Path file, String role) {
        found.add(requireReadable(file, role));
        return file;
    }

    static Path requireReadable(Path file, String role) {
        if (Files.notExists(file)) {
            throw refusal("The " + role + " " + file + " does not exist.");
        }
        if (Files.isDirectory(file)) {
            throw refusal("The " + role + " " + file + " is a directory.");
        }
        if (!Files.isReadable(file)) {
            throw refusal("There is no permission to read the " + role + " " + file + ".");
        }
        return file;
    }

    private static RefusedException refusal(String message) {
        return new RefusedException(List.of(Fault.of(message)));
    }
}
