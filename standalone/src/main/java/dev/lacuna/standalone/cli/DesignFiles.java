package dev.lacuna.standalone.cli;

import dev.lacuna.engine.input.Limits;
import dev.lacuna.io.source.Source;
import dev.lacuna.simulation.design.DesignReader;
import dev.lacuna.simulation.design.StudyDesign;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds a design and its plan on this machine. */
final class DesignFiles {
    private final Path design;
    private final List<Path> found = new ArrayList<>();

    DesignFiles(Path design) {
        this.design = design;
    }

    StudyDesign read(Limits limits) {
        return DesignReader.read(
                source(design, "design"),
                plan -> source(InputFiles.beside(design, plan, "The design's plan"), "plan"),
                limits);
    }

    /** The files found so far. */
    List<Path> paths() {
        return List.copyOf(found);
    }

    private Source source(Path file, String role) {
        found.add(InputFiles.requireReadable(file, role));
        return Source.of(file);
    }
}
