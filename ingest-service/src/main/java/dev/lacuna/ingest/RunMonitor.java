package dev.lacuna.ingest;

import dev.lacuna.platform.events.Failure;
import dev.lacuna.platform.monitor.Traced;
import dev.lacuna.platform.store.Transaction;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Counts and logs the beginning and the end of each run, once its transaction has committed. */
final class RunMonitor {
    private static final Logger LOG = Logger.getLogger(RunMonitor.class);

    private final MeterRegistry metrics;
    private final Counter accepted;
    private final Timer duration;

    RunMonitor(MeterRegistry metrics) {
        this.metrics = metrics;
        accepted = metrics.counter("lacuna.runs.accepted");
        duration = metrics.timer("lacuna.run");
        // At zero from the start, so that Prometheus sees the first as an increase.
        Stream.of(State.SUCCEEDED, State.FAILED, State.CANCELLED).forEach(this::ends);
        Arrays.stream(Failure.Kind.values()).forEach(this::failures);
    }

    void accepted(Transaction transaction, UUID run) {
        transaction.afterCommit(() -> {
            accepted.increment();
            Traced.log(run, () -> LOG.infof("Run %s is accepted", run));
        });
    }

    void ended(Transaction transaction, UUID run, State state, @Nullable Failure failure) {
        Optional<Duration> took = transaction.first(
                "select submitted, updated from ingest.run where id = ? and state = 'SUCCEEDED'",
                row -> Duration.between(row.getObject(1, OffsetDateTime.class), row.getObject(2, OffsetDateTime.class)),
                run);
        transaction.afterCommit(() -> {
            ends(state).increment();
            took.ifPresent(duration::record);
            if (failure != null) {
                failures(failure.kind()).increment();
            }
            String cause = failure == null ? "" : " (" + label(failure.kind()) + ")";
            Traced.log(run, () -> LOG.infof("Run %s has ended: %s%s", run, state.label(), cause));
        });
    }

    private Counter ends(State state) {
        return metrics.counter("lacuna.runs.ended", "state", state.label());
    }

    private Counter failures(Failure.Kind kind) {
        return metrics.counter("lacuna.runs.failed", "kind", label(kind));
    }

    private static String label(Failure.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }
}
