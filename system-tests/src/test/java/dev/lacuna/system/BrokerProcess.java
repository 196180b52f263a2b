package dev.lacuna.system;

import dev.lacuna.broker.EmbeddedBroker;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** The broker in a JVM of its own. */
final class BrokerProcess implements Victim {
    private static final String READY = "The broker is ready.";

    private final ProcessBuilder builder;
    private final Path log;
    private int earlierLog;
    private Process process;

    BrokerProcess(Path dir, int port, Path log, String jvmOptions) {
        this.log = log;
        builder = new ProcessBuilder(
                        Project.tool("java"), BrokerProcess.class.getName(), dir.toString(), String.valueOf(port))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        builder.environment().put(Cluster.JVM_OPTIONS, jvmOptions);
    }

    public static void main(String[] arguments) {
        Cluster.quietLibraries();
        Project.exitAfter(() -> {
            EmbeddedBroker.start(Path.of(arguments[0]), Integer.parseInt(arguments[1]));
            System.out.println(READY);
            // The pipe closes when the test's process ends, however it does.
            System.in.readAllBytes();
        });
    }

    @Override
    public void start() {
        earlierLog = process == null ? 0 : Project.read(log).length();
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void kill() {
        process.destroyForcibly();
        Project.await("the broker has died").until(() -> !process.isAlive());
    }

    @Override
    public boolean isReady() {
        return Project.read(log).indexOf(READY, earlierLog) >= 0;
    }

    @Override
    public List<ProcessHandle> processes() {
        return process.isAlive() ? List.of(process.toHandle()) : List.of();
    }
}
