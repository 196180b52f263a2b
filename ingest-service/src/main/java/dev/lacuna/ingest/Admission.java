package dev.lacuna.ingest;

import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.intake.IntakeCodec;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.source.Uploads;
import dev.lacuna.platform.store.TrialStore;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.eclipse.microprofile.config.Config;

/** Validates a submission, however it came, and makes it a run. */
@Singleton
@Startup
class Admission {
    private final RunStore store;
    private final Counter refusals;
    private final Limits limits;
    private final Rounds rounds;

    Admission(RunStore store, MeterRegistry metrics, Config config, Rounds rounds) {
        this.rounds = rounds;
        this.store = store;
        refusals = metrics.counter("lacuna.submissions.refused");
        limits = Limits.of(limit -> config.getOptionalValue(limit.setting(), Long.class));
    }

    /** @throws RefusedException with every fault */
    UUID admit(Origin origin, Source plan, Uploads uploads) {
        try {
            // The uploads stand for whatever files the plan names: a service opens none.
            Intake intake = Intake.read(plan, named -> uploads, limits);
            return store.accept(
                    origin, TrialStore.Content.of(IntakeCodec.encode(intake)), rounds.of(intake.study(), 0));
        } catch (RefusedException e) {
            refusals.increment();
            throw e;
        }
    }
}
