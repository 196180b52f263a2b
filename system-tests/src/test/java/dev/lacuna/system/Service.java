package dev.lacuna.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** One replica of a packaged service, as a process. It keeps its port and its log when it is started again. */
final class Service {
    private final String module;
    private final Map<String, String> environment;
    private final Path log;
    private final int port;
    private final Http http;
    private Process process;

    Service(String module, Map<String, String> environment, Path log) throws IOException {
        this.module = module;
        this.environment = environment;
        this.log = log;
        Files.write(log, new byte[0]);
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = socket.getLocalPort();
        }
        http = new Http(port);
    }

    /** Returns at once, so that several can start together. */
    void start() {
        ProcessBuilder builder =
                Project.packaged(module).redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().putAll(environment);
        builder.environment().put("QUARKUS_HTTP_PORT", String.valueOf(port));
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void awaitReady() {
        Project.await(module + " is ready; see " + log)
                .failFast(module + " has exited; see " + log, () -> !process.isAlive())
                .ignoreExceptionsInstanceOf(UncheckedIOException.class)
                .until(() -> http.get("/q/health/ready").status() == 200);
    }

    /** SIGTERM. */
    void stop() {
        process.destroy();
        Project.await(module + " has stopped").until(() -> !process.isAlive());
    }

    /** SIGKILL. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    Http http() {
        return http;
    }

    /** The sum of a metric over all its labels. */
    double metric(String name) {
        return http.get("/q/metrics")
                .body()
                .lines()
                .filter(line -> line.startsWith(name + " ") || line.startsWith(name + "{"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    String log() {
        return Project.read(log);
    }
}
