package dev.lacuna.ingest;

import dev.lacuna.platform.access.Actor;
import dev.lacuna.platform.errors.Causes;
import dev.lacuna.platform.store.Tries;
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

/** Erases each run once its end is longer ago than the retention. */
@Singleton
class Expiry {
    private static final Logger LOG = Logger.getLogger(Expiry.class);
    private static final String SETTING = "lacuna.runs.retention";
    private static final Duration LONGEST_INTERVAL = Duration.ofMinutes(1);

    private final RunStore store;
    private final RunQueries queries;
    private final Tries tries;
    private final Duration retention;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    Expiry(RunStore store, RunQueries queries, Tries tries, @ConfigProperty(name = SETTING) Duration retention) {
        // Zero could be meant as "for ever", and would erase everything.
        if (retention.toMillis() <= 0) {
            throw new IllegalArgumentException(SETTING + " must be longer than zero.");
        }
        this.store = store;
        this.queries = queries;
        this.tries = tries;
        this.retention = retention;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The sweep throws nothing, and ends with the timer.
    void start(@Observes StartupEvent start) {
        long interval = Math.min(retention.toMillis(), LONGEST_INTERVAL.toMillis());
        timer.scheduleWithFixedDelay(() -> sweep(Instant.now()), 0, interval, TimeUnit.MILLISECONDS);
    }

    void stop(@Observes ShutdownEvent shutdown) {
        timer.shutdown();
    }

    void sweep(Instant now) {
        try {
            queries.endedBefore(now.minus(retention)).forEach(run -> store.erase(run, Actor.SERVICE));
            tries.forgetStale(now);
        } catch (RuntimeException e) {
            LOG.warnf("The erasure of expired runs waits: %s", Causes.names(e));
        }
    }
}
