package dev.lacuna.ingest;

import dev.lacuna.platform.events.Failure;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Fails runs that have fallen silent, as when their events were removed from Kafka or no sampler is deployed. */
@Singleton
class Watchdog {

    private static final String SETTING = "lacuna.runs.max-silence";

    private final RunStore store;
    private final RunQueries queries;
    private final Duration maxSilence;
    private final Sweeper sweeper;

    Watchdog(RunStore store, RunQueries queries, @ConfigProperty(name = SETTING) Duration maxSilence) {
        sweeper = new Sweeper(SETTING, maxSilence);
        this.store = store;
        this.queries = queries;
        this.maxSilence = maxSilence;
    }

    void start(@Observes StartupEvent start) {
        // Silence counts only while ingest listens: a run that was in flight when `serve` stopped may yet finish.
        sweeper.start(maxSilence, this::sweep);
    }

    void stop(@Observes ShutdownEvent shutdown) {
        sweeper.stop();
    }

    void sweep(Instant now) {
        var failure =
                new Failure(Failure.Kind.INTERNAL, "The run made no progress for longer than " + SETTING + " allows.");
        queries.silentSince(now.minus(maxSilence)).forEach(run -> store.fail(run, failure));
    }
}
