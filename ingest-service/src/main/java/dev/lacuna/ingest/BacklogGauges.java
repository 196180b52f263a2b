package dev.lacuna.ingest;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.lacuna.platform.store.Database;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.function.ToDoubleFunction;

/** The work that waits, as the database has it: every replica gives the same values, or NaN in an outage. */
@Singleton
@Startup
class BacklogGauges {
    private static final Backlog UNKNOWN = new Backlog(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** So that a scrape makes one query, and waits once for a database that is away. */
    private final LoadingCache<Database, Backlog> latest =
            Caffeine.newBuilder().expireAfterWrite(Duration.ofSeconds(1)).build(BacklogGauges::read);

    private final Database database;

    private record Backlog(double queued, double running, double longestWait, double outbox) {}

    BacklogGauges(Database database, MeterRegistry metrics) {
        this.database = database;
        gauge("lacuna.runs.unfinished", Backlog::queued)
                .tag("state", State.QUEUED.label())
                .register(metrics);
        gauge("lacuna.runs.unfinished", Backlog::running)
                .tag("state", State.RUNNING.label())
                .register(metrics);
        gauge("lacuna.runs.longest.wait", Backlog::longestWait)
                .baseUnit("seconds")
                .register(metrics);
        gauge("lacuna.outbox.events", Backlog::outbox).register(metrics);
    }

    private Gauge.Builder<BacklogGauges> gauge(String name, ToDoubleFunction<Backlog> value) {
        return Gauge.builder(name, this, self -> value.applyAsDouble(self.latest.get(self.database)));
    }

    private static Backlog read(Database database) {
        try {
            return database.get(transaction -> transaction.first(
                            """
                            select count(*), (select count(*) from ingest.run where state = 'RUNNING'),
                                coalesce(min(submitted), current_timestamp), current_timestamp,
                                (select count(*) from ingest.outbox)
                            from ingest.run where state = 'QUEUED'""",
                            row -> new Backlog(
                                    row.getDouble(1),
                                    row.getDouble(2),
                                    Duration.between(
                                                            row.getObject(3, OffsetDateTime.class),
                                                            row.getObject(4, OffsetDateTime.class))
                                                    .toMillis()
                                            / 1e3,
                                    row.getDouble(5))))
                    .orElseThrow();
        } catch (RuntimeException e) {
            return UNKNOWN;
        }
    }
}
