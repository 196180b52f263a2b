package dev.lacuna.system;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;

/** A PostgreSQL server that writes through to its disk, as one in production does. */
final class DatabaseProcess implements Victim {
    private final Path dir;
    private final int port;
    private final Path log;
    private EmbeddedPostgres postgres;
    private ProcessHandle postmaster;

    DatabaseProcess(Path dir, int port, Path log) {
        this.dir = dir;
        this.port = port;
        this.log = log;
    }

    @Override
    public void start() {
        try {
            postgres = EmbeddedPostgres.builder()
                    .setServerConfig("listen_addresses", "127.0.0.1")
                    .setServerConfig("unix_socket_directories", "")
                    .setServerConfig("fsync", "on")
                    .setServerConfig("synchronous_commit", "on")
                    .setPort(port)
                    .setDataDirectory(dir)
                    .setCleanDataDirectory(false)
                    .setOutputRedirector(ProcessBuilder.Redirect.appendTo(log.toFile()))
                    .setErrorRedirector(ProcessBuilder.Redirect.appendTo(log.toFile()))
                    .setPGStartupWait(Project.PATIENCE)
                    .start();
            postmaster = ProcessHandle.of(
                            Long.parseLong(Files.readAllLines(pidFile()).get(0)))
                    .orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void kill() {
        List<ProcessHandle> all = processes();
        all.forEach(ProcessHandle::destroyForcibly);
        // Where nothing reaps orphans, they stay as zombies, which have no command but would keep the lock file valid.
        Project.await("the database has died")
                .until(() -> all.stream()
                        .allMatch(process -> process.info().command().isEmpty()));
        try {
            Files.deleteIfExists(pidFile());
            postgres.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starting has waited for that. */
    @Override
    public boolean isReady() {
        return true;
    }

    @Override
    public List<ProcessHandle> processes() {
        return postmaster.isAlive()
                ? Stream.concat(Stream.of(postmaster), postmaster.children()).toList()
                : List.of();
    }

    long number(String query) {
        try (var connection = postgres.getPostgresDatabase().getConnection();
                var statement = connection.createStatement();
                var rows = statement.executeQuery(query)) {
            rows.next();
            return rows.getLong(1);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private Path pidFile() {
        return dir.resolve("postmaster.pid");
    }
}
