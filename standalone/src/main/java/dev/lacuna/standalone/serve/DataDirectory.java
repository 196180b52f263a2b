package dev.lacuna.standalone.serve;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** One server's hold on its directory. The system lets go of it however the process ends. */
final class DataDirectory implements AutoCloseable {
    private final FileChannel lockFile;

    private DataDirectory(FileChannel lockFile) {
        this.lockFile = lockFile;
    }

    static DataDirectory lock(Path dir) throws IOException {
        FileChannel lockFile;
        try {
            if (!Files.isDirectory(dir)) {
                Files.createDirectories(dir);
            }
            lockFile = FileChannel.open(dir.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new IOException("Cannot keep data in " + dir, e);
        }
        if (lockFile.tryLock() == null) {
            lockFile.close();
            throw new IOException("Another 'lacuna serve' is using " + dir + ". Stop it, or choose another --dir.");
        }
        return new DataDirectory(lockFile);
    }

    @Override
    public void close() throws IOException {
        lockFile.close();
    }
}
