package dev.lacuna.standalone.cli;

import dev.lacuna.io.imputed.ImputedData;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a run's files go. Each is written aside, and none takes its name until all are whole. */
final class ResultDirectory implements AutoCloseable {
    static final String JSON = "results.json";
    static final String CSV = "results.csv";
    static final String ARD = "ard.csv";
    static final String HTML = "report.html";

    private record Staged(Path temporary, Path target) {}

    private final Path dir;
    private final List<Staged> staged = new ArrayList<>();

    private ResultDirectory(Path dir) {
        this.dir = dir;
    }

    /** For the files of one analysis. */
    static ResultDirectory open(Path dir, List<Path> inputs, ImputedData.@Nullable Format imputed) throws IOException {
        var names = new ArrayList<>(List.of(JSON, CSV, ARD, HTML));
        if (imputed != null) {
            names.add(imputed.fileName());
        }
        return openFor(names, dir, inputs);
    }

    /** Fails now, rather than after a long run, if these files cannot go there or would replace one of the inputs. */
    static ResultDirectory openFor(List<String> names, Path dir, List<Path> inputs) throws IOException {
        try {
            if (!Files.isDirectory(dir)) {
                Files.createDirectories(dir);
            }
            if (!Files.isWritable(dir)) {
                throw new AccessDeniedException(dir.toString());
            }
            for (String name : names) {
                requireReplaceable(dir.resolve(name), inputs);
            }

        } catch (IOException e) {
            throw cannotWrite(dir, e);
        }
        return new ResultDirectory(dir);
    }

    void add(String name, byte[] content) throws IOException {
        try {
            Files.write(stage(name), content, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            throw cannotWrite(dir, e);
        }
    }

    /** Adds an empty file for the caller to fill. */
    Path addEmpty(String name) throws IOException {
        try {
            return Files.createFile(stage(name));
        } catch (IOException e) {
            throw cannotWrite(dir, e);
        }
    }

    private Path stage(String name) {
        var file = new Staged(dir.resolve("." + name + "." + System.nanoTime()), dir.resolve(name));
        staged.add(file);
        // Ctrl-C does not reach close.
        file.temporary().toFile().deleteOnExit();
        return file.temporary();
    }

    /** Gives every added file its name, and says so. */
    void publish(Terminal terminal) throws IOException {
        var written = new ArrayList<String>();
        for (Staged file : staged) {
            Files.move(file.temporary(), file.target(), StandardCopyOption.ATOMIC_MOVE);
            written.add(file.target().toString());
        }
        staged.clear();
        terminal.note("Wrote " + String.join(", ", written));
        for (ImputedData.Format format : ImputedData.Format.values()) {
            Path file = dir.resolve(format.fileName());
            if (written.contains(dir.resolve(JSON).toString())
                    && Files.exists(file)
                    && !written.contains(file.toString())) {
                terminal.note(file + " is not from this run.");
            }
        }
    }

    @Override
    public void close() throws IOException {
        for (Staged file : staged) {
            Files.deleteIfExists(file.temporary());
        }
    }

    private static void requireReplaceable(Path target, List<Path> inputs) throws IOException {
        if (!Files.exists(target)) {
            return;
        }
        if (Files.isDirectory(target)) {
            throw new IOException(target + " is a directory");
        }
        for (Path input : inputs) {
            if (Files.isSameFile(input, target)) {
                throw new IOException("they would replace the input " + input);
            }
        }
    }

    static IOException cannotWrite(Path dir, IOException cause) {
        return new IOException("Cannot write results to " + dir, cause);
    }
}
