package dev.lacuna.sampler;

import dev.lacuna.platform.errors.Outages;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/** Tells a chain that its run has ended. The chain asks at every iteration; the database is asked far less often. */
final class EndWatch {
    static final long INTERVAL_NANOS = Duration.ofMillis(500).toNanos();

    private final BooleanSupplier isOpen;
    private final LongSupplier nanoClock;
    private long lastAsked;
    private boolean ended;

    EndWatch(BooleanSupplier isOpen, LongSupplier nanoClock) {
        this.isOpen = isOpen;
        this.nanoClock = nanoClock;
        lastAsked = nanoClock.getAsLong();
    }

    boolean hasEnded() {
        if (!ended && nanoClock.getAsLong() - lastAsked >= INTERVAL_NANOS) {
            try {
                ended = !isOpen.getAsBoolean();
            } catch (RuntimeException e) {
                // The chain has all it needs, so it goes on while the database is away.
                if (!Outages.caused(e)) {
                    throw e;
                }
            }
            lastAsked = nanoClock.getAsLong();
        }
        return ended;
    }
}
