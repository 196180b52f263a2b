package dev.lacuna.platform.kafka;

import dev.lacuna.platform.events.Topic;

/** What a service does with each record of one topic. */
public interface Step {
    /** For messages, logs and metrics. */
    String name();

    Topic topic();

    /**
     * Does the work, and returns once its output is durable. It must be idempotent: it is repeated after an outage or a
     * crash.
     */
    void handle(Received received);
}
