package dev.lacuna.ingest;

import dev.lacuna.platform.access.Actor;
import dev.lacuna.platform.store.Tries;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Erases each run once its end is longer ago than the retention. */
@Singleton
class Expiry {

    private static final String SETTING = "lacuna.runs.retention";

    private final RunStore store;
    private final RunQueries queries;
    private final Tries tries;
    private final Duration retention;
    private final Sweeper sweeper;

    Expiry(RunStore store, RunQueries queries, Tries tries, @ConfigProperty(name = SETTING) Duration retention) {
        sweeper = new Sweeper(SETTING, retention);
        this.store = store;
        this.queries = queries;
        this.tries = tries;
        this.retention = retention;
    }

    void start(@Observes StartupEvent start) {
        sweeper.start(Duration.ZERO, this::sweep);
    }

    void stop(@Observes ShutdownEvent shutdown) {
        sweeper.stop();
    }

    void sweep(Instant now) {
        queries.endedBefore(now.minus(retention)).forEach(run -> store.erase(run, Actor.SERVICE));
        tries.forgetStale(now);
    }
}
