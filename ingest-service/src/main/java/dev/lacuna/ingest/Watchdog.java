package dev.lacuna.ingest;

import dev.lacuna.platform.errors.Causes;
import dev.lacuna.platform.events.Failure;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Fails runs that have fallen silent, as when their events were removed from Kafka or no sampler is deployed. */
@Singleton
class Watchdog {
    private static final Logger LOG = Logger.getLogger(Watchdog.class);
    private static final String SETTING = "lacuna.runs.max-silence";
    private static final Duration INTERVAL = Duration.ofMinutes(1);

    private final RunStore store;
    private final RunQueries queries;
    private final Duration maxSilence;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    Watchdog(RunStore store, RunQueries queries, @ConfigProperty(name = SETTING) Duration maxSilence) {
        this.store = store;
        this.queries = queries;
        this.maxSilence = maxSilence;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The sweep throws nothing, and ends with the timer.
    void start(@Observes StartupEvent start) {
        // Silence counts only while ingest listens: a run that was in flight when `serve` stopped may yet finish.
        timer.scheduleWithFixedDelay(
                () -> sweep(Instant.now()), maxSilence.toMillis(), INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
    }

    void stop(@Observes ShutdownEvent shutdown) {
        timer.shutdown();
    }

    void sweep(Instant now) {
        var failure =
                new Failure(Failure.Kind.INTERNAL, "The run made no progress for longer than " + SETTING + " allows.");
        try {
            queries.silentSince(now.minus(maxSilence)).forEach(run -> store.fail(run, failure));
        } catch (RuntimeException e) {
            LOG.warnf("The search for silent runs waits: %s", Causes.names(e));
        }
    }
}
