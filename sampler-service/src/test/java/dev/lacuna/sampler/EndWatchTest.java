package dev.lacuna.sampler;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLTransientConnectionException;
import org.junit.jupiter.api.Test;

class EndWatchTest {
    private long now;

    @Test
    void theEndIsSeenAfterOneInterval() {
        var watch = new EndWatch(() -> false, () -> now);

        now = EndWatch.INTERVAL_NANOS - 1;
        assertThat(watch.hasEnded()).isFalse();
        now++;
        assertThat(watch.hasEnded()).isTrue();
    }

    @Test
    void aChainGoesOnWhileTheDatabaseIsAway() {
        var watch = new EndWatch(
                () -> {
                    throw new IllegalStateException(new SQLTransientConnectionException());
                },
                () -> now);

        now = EndWatch.INTERVAL_NANOS;
        assertThat(watch.hasEnded()).isFalse();
    }
}
