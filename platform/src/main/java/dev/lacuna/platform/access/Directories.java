package dev.lacuna.platform.access;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;

/** Directories that hold patient data. */
public final class Directories {
    private Directories() {}

    /** Makes a directory if it is absent, and shuts other users out of it where the file system can. */
    public static void makePrivate(Path directory) throws IOException {
        var view = Files.getFileAttributeView(Files.createDirectories(directory), PosixFileAttributeView.class);
        if (view != null) {
            view.setPermissions(PosixFilePermissions.fromString("rwx------"));
        }
    }
}
