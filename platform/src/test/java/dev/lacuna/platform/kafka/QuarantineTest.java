package dev.lacuna.platform.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lacuna.engine.key.Key;
import dev.lacuna.platform.events.Topic;
import dev.lacuna.platform.store.StoreTest;
import dev.lacuna.platform.store.TrialStore;
import dev.lacuna.platform.store.Tries;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each Quarantine stands for a process. The system tests have real crashes. */
class QuarantineTest extends StoreTest {
    private static final int MOST_CRASHES = 2;
    private static final List<TopicPartition> PARTITION = List.of(new TopicPartition("draws", 0));
    private static final UUID RUN = UUID.randomUUID();
    private static final String TABLE = "trials.unended_try";

    @BeforeEach
    void migrate() {
        database.migrate(TrialStore.SCHEMA);
    }

    @Test
    void aRunThatKeepsCrashingIsGivenUpAndNoOther() {
        Received healthy = old(UUID.randomUUID(), 2);
        crash(healthy);
        for (int crashes = 0; crashes <= MOST_CRASHES; crashes++) {
            crash(old(RUN, 0));
        }

        for (Received ofThatRun : List.of(old(RUN, 0), old(RUN, 1))) {
            assertThatThrownBy(() -> finish(ofThatRun)).hasMessageContaining("lacuna.runs.max-crashes");
        }
        finish(healthy);
        assertThat(count(TABLE)).isOne();

        new Tries(database).forgetStale(Instant.now().plus(Duration.ofDays(8)));
        assertThat(count(TABLE)).isZero();
    }

    @Test
    void aTaskThatFinishesIsForgiven() {
        for (int offset = 0; offset < 4; offset++) {
            crash(old(RUN, offset));
            crash(old(RUN, offset));
            finish(old(RUN, offset));
        }
        assertThat(count(TABLE)).isZero();
    }

    @Test
    void suspectsTakeTurns() throws Exception {
        List<Received> suspects = List.of(old(RUN, 0), old(UUID.randomUUID(), 1), old(UUID.randomUUID(), 2));
        suspects.forEach(this::crash);
        Quarantine process = process();
        var next = new AtomicInteger();
        var inWork = new AtomicInteger();

        race(suspects.size(), () -> {
            process.guard(suspects.get(next.getAndIncrement()), () -> false, () -> {
                assertThat(inWork.incrementAndGet()).isOne();
                LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
                inWork.decrementAndGet();
            });
            return true;
        });
    }

    @Test
    void aRebalanceOrAShutdownIsNoCrash() {
        Quarantine process = process();
        process.guard(old(RUN, 0), () -> false, () -> {
            assertThat(count(TABLE)).isOne();
            process.revoked(PARTITION);
            assertThat(count(TABLE)).isZero();
        });

        var stopping = new AtomicBoolean();
        process.guard(old(RUN, 0), stopping::get, () -> stopping.set(true));
        assertThat(count(TABLE)).isZero();
    }

    @Test
    void aRecordThatHasHadNoOtherOwnerIsNotCounted() throws InterruptedException {
        Quarantine process = process();
        Thread.sleep(5);
        process.guard(
                record(RUN, 0, System.currentTimeMillis()),
                () -> false,
                () -> assertThat(count(TABLE)).isZero());
    }

    /** The try begins, and nothing more reaches the database. */
    private void crash(Received received) {
        var dying = new Tries(database) {
            @Override
            public void end(Key key) {
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> new Quarantine(dying, MOST_CRASHES).guard(received, () -> false, () -> {}))
                .isInstanceOf(CancellationException.class);
    }

    private void finish(Received received) {
        var done = new AtomicBoolean();
        process().guard(received, () -> false, () -> done.set(true));
        assertThat(done).isTrue();
    }

    private Quarantine process() {
        var quarantine = new Quarantine(new Tries(database), MOST_CRASHES);
        quarantine.assigned(PARTITION);
        return quarantine;
    }

    private static Received old(UUID run, int offset) {
        return record(run, offset, 1);
    }

    private static Received record(UUID run, int offset, long timestamp) {
        var headers = new RecordHeaders().add(Received.SUBJECT, run.toString().getBytes(UTF_8));
        return new Received(
                Topic.DRAWS,
                new ConsumerRecord<>(
                        "draws",
                        0,
                        offset,
                        timestamp,
                        TimestampType.CREATE_TIME,
                        0,
                        0,
                        new byte[0],
                        new byte[0],
                        headers,
                        Optional.empty()));
    }
}
