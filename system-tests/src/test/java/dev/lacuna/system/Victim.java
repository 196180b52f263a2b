package dev.lacuna.system;

import java.time.Duration;
import java.util.List;

/** A process that a test has started, and may kill and start again. */
interface Victim {
    /** Need not wait until it is ready. */
    void start();

    /** SIGKILL. */
    void kill();

    boolean isReady();

    /** Its living processes, the first being the parent of any others. */
    List<ProcessHandle> processes();

    default double cpuSeconds() {
        return processes().stream()
                .map(process -> process.info().totalCpuDuration().orElse(Duration.ZERO))
                .mapToDouble(cpu -> (double) cpu.toMillis() / 1000)
                .sum();
    }
}
