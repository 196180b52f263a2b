package dev.lacuna.ingest;

import dev.lacuna.platform.errors.Causes;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jboss.logging.Logger;

/** Looks for runs beyond an age, at least once a minute. A sweep that fails is left for the next. */
final class Sweeper {
    private static final Logger LOG = Logger.getLogger(Sweeper.class);
    private static final Duration LONGEST_INTERVAL = Duration.ofMinutes(1);

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final String setting;
    private final long interval;

    /** @param setting the one that gave the age */
    Sweeper(String setting, Duration age) {
        // Zero could be meant as "for ever", and would sweep up every run.
        if (age.toMillis() <= 0) {
            throw new IllegalArgumentException(setting + " must be longer than zero.");
        }
        this.setting = setting;
        interval = Math.min(age.toMillis(), LONGEST_INTERVAL.toMillis());
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The task throws nothing, and ends with the timer.
    void start(Duration delay, Consumer<Instant> sweep) {
        timer.scheduleWithFixedDelay(() -> attempt(sweep), delay.toMillis(), interval, TimeUnit.MILLISECONDS);
    }

    void stop() {
        timer.shutdown();
    }

    private void attempt(Consumer<Instant> sweep) {
        try {
            sweep.accept(Instant.now());
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.warnf("The search for runs beyond %s waits: %s", setting, Causes.names(e));
        }
    }
}
