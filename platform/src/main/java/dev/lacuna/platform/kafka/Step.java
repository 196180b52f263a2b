package dev.lacuna.platform.kafka;

/** What a service does with each record of one type. */
public interface Step {
    /** For messages, logs and metrics. */
    String name();

    /**
     * Does the work, and returns once its output is durable. It must be idempotent: it is repeated after an outage or a
     * crash.
     */
    void handle(Received received);
}
