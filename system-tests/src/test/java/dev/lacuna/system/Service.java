package dev.lacuna.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One replica of a packaged service, as a process. It keeps its log when it is started again. */
final class Service implements Victim {
    private static final Pattern LISTENING = Pattern.compile("http://127\\.0\\.0\\.1:([0-9]+)\\b");

    private final String module;
    private final Map<String, String> environment;
    private final Path log;
    private final String[] arguments;
    private volatile int port;
    private final Http http = new Http(() -> port);
    private int earlierLog;
    private Process process;

    Service(String module, Map<String, String> environment, Path log, String... arguments) throws IOException {
        this.module = module;
        this.environment = environment;
        this.log = log;
        this.arguments = arguments;
        Files.write(log, new byte[0]);
    }

    /** Returns at once, so that several can start together. */
    @Override
    public void start() {
        ProcessBuilder builder =
                Project.packaged(module, arguments).redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().putAll(environment);
        // The service picks its port, as one picked here could be taken before it binds.
        builder.environment().put("QUARKUS_HTTP_PORT", "0");
        earlierLog = log().length();
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void awaitReady() {
        Project.await(module + " is ready; see " + log)
                .failFast(module + " has exited; see " + log, () -> !process.isAlive())
                .until(this::isReady);
    }

    @Override
    public boolean isReady() {
        try {
            return findPort() && http.get("/q/health/ready").status() == 200;
        } catch (UncheckedIOException e) {
            return false;
        }
    }

    @Override
    public List<ProcessHandle> processes() {
        return process.isAlive() ? List.of(process.toHandle()) : List.of();
    }

    private boolean findPort() {
        Matcher listening = LISTENING.matcher(log());
        if (!listening.find(earlierLog)) {
            return false;
        }
        port = Integer.parseInt(listening.group(1));
        return true;
    }

    /** Sends SIGTERM, and gives the exit status. */
    int stop() {
        process.destroy();
        return awaitExit();
    }

    int awaitExit() {
        Project.await(module + " has stopped").until(() -> !process.isAlive());
        return process.exitValue();
    }

    @Override
    public void kill() {
        // Its clients must not reach whichever process is given the port next.
        port = 0;
        process.destroyForcibly();
        Project.await(module + " has died").until(() -> !process.isAlive());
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
