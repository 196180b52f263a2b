package dev.lacuna.standalone.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** How a drafted plan names its data file, so that it runs where it is saved and can move with the data. */
final class DataPath {
    private DataPath() {}

    /** The plan file that the shell has sent standard output to, on a system that tells. */
    static Optional<Path> planOfStandardOutput() {
        try {
            // Output that is only being captured, to be saved elsewhere, has no plan's name.
            return Optional.of(Path.of("/dev/stdout").toRealPath())
                    .filter(file -> file.toString().matches("(?is).*\\.(ya?ml|json)"));
        } catch (IOException untold) {
            return Optional.empty();
        }
    }

    /**
     * @param data as it was typed
     * @param plan its real path. If that is unknown, it is taken to be in the working directory
     */
    static String inPlan(Path data, Optional<Path> plan) throws IOException {
        Path path =
                plan.isPresent() && Files.isRegularFile(data) ? from(plan.get().resolveSibling(""), data) : data;
        return path.toString().replace(File.separatorChar, '/');
    }

    private static Path from(Path folder, Path data) throws IOException {
        if (!data.isAbsolute() && Files.isSameFile(folder, Path.of("").toAbsolutePath())) {
            return data;
        }
        Path real = data.toAbsolutePath().resolveSibling("").toRealPath().resolve(data.getFileName());
        // Data that are far from the plan will not move with it.
        boolean isNear = !data.isAbsolute() && real.startsWith(folder.resolveSibling("")) && folder.getNameCount() > 1;
        return real.startsWith(folder) || isNear ? folder.relativize(real) : real;
    }
}
