package dev.lacuna.standalone.serve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lacuna.engine.text.Words;
import dev.lacuna.platform.access.Directories;
import dev.lacuna.platform.store.Database;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.DriverManager;
import java.sql.SQLException;

/** One server's hold on its directory. The system lets go of it however the process ends. */
final class DataDirectory implements AutoCloseable {
    /** Of the layout: the folders db, kafka and uploads. What is in them has versions of its own. */
    private static final String VERSION = "1";

    private final FileChannel lockFile;

    private DataDirectory(FileChannel lockFile) {
        this.lockFile = lockFile;
    }

    static DataDirectory lock(Path dir) throws IOException {
        // Kafka would split the path at a comma, and H2 at a semicolon.
        if (dir.toAbsolutePath().toString().matches("(?s).*[,;].*")) {
            throw new IOException("Cannot keep data in " + dir.toAbsolutePath()
                    + ". Choose a --dir with no comma or semicolon in its path.");
        }
        FileChannel lockFile;
        try {
            if (!Files.isDirectory(dir)) {
                Directories.makePrivate(dir);
            }
            lockFile = FileChannel.open(dir.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new IOException("Cannot keep data in " + dir, e);
        }
        if (lockFile.tryLock() == null) {
            lockFile.close();
            throw new IOException("Another 'lacuna serve' is using " + dir + ". Stop it, or choose another --dir.");
        }
        try {
            requireVersion(dir);
        } catch (IOException e) {
            lockFile.close();
            throw e;
        }
        try {
            // The services would find a damaged file too, but only after the broker has started.
            DriverManager.getConnection(Database.h2Url(dir)).close();
        } catch (SQLException e) {
            lockFile.close();
            throw new IOException("Cannot open the database in " + dir, e);
        }
        return new DataDirectory(lockFile);
    }

    private static void requireVersion(Path dir) throws IOException {
        Path file = dir.resolve("version");
        String found = Files.exists(file) ? Files.readString(file, ISO_8859_1).strip() : "";
        if (found.isEmpty()) {
            Files.writeString(file, VERSION + "\n");
        } else if (!found.equals(VERSION)) {
            throw new IOException(
                    "The data in " + dir + " have version " + Words.quote(found) + ", and this Lacuna reads version "
                            + VERSION + ". Use the Lacuna that wrote them, or another --dir.");
        }
    }

    @Override
    public void close() throws IOException {
        lockFile.close();
    }
}
