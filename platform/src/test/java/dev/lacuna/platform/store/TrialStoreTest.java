package dev.lacuna.platform.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lacuna.platform.errors.Outages;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TrialStoreTest extends StoreTest {
    private static final TrialStore.Content TRIAL = TrialStore.Content.of(new byte[] {'a', 'b', 'c'});

    @BeforeEach
    void migrate() {
        database.migrate(TrialStore.SCHEMA);
    }

    @Test
    void aTrialIsStoredOnceAndGoesWithItsLastRun() throws Exception {
        var runs = race(4, this::open);
        // FIPS 180-2's first example.
        String hash = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

        for (UUID run : runs) {
            assertThat(count("trials.trial")).isOne();
            assertThat(database.get(transaction -> TrialStore.content(transaction, hash))
                            .orElseThrow())
                    .isEqualTo(TRIAL.bytes());
            database.run(transaction -> {
                TrialStore.close(transaction, run);
                TrialStore.erase(transaction, run);
            });
        }

        assertThat(count("trials.trial")).isZero();
    }

    @Test
    void aClosedRunIsNoLongerWanted() {
        UUID run = open();
        var openRuns = new OpenRuns(database);
        assertThat(openRuns.contains(run)).isTrue();

        database.run(transaction -> TrialStore.close(transaction, run));

        assertThat(openRuns.contains(run)).isFalse();
        assertThat(openRuns.find(run)).isEmpty();
    }

    @Test
    void aFailedTransactionLeavesNothingAndIsNoOutage() {
        var announced = new AtomicBoolean();

        assertThatThrownBy(() -> database.run(transaction -> {
                    TrialStore.open(transaction, UUID.randomUUID(), TRIAL);
                    transaction.afterCommit(() -> announced.set(true));
                    transaction.update("delete from no_such_table");
                }))
                .isInstanceOf(StoreException.class)
                .matches(error -> !Outages.caused(error));

        assertThat(count("trials.trial")).isZero();
        assertThat(announced).isFalse();
    }

    private UUID open() {
        UUID run = UUID.randomUUID();
        database.run(transaction -> TrialStore.open(transaction, run, TRIAL));
        return run;
    }
}
