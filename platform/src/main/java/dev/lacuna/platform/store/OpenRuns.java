package dev.lacuna.platform.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.intake.IntakeCodec;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Finds the plan and trial of a run whose work is still wanted. They are cached by their hash. */
@Singleton
public class OpenRuns {
    private static final int CACHED_BYTES = 32 << 20;
    /** A study is far larger than a small trial's encoding. */
    private static final int LEAST_WEIGHT = CACHED_BYTES / 128;
    /** Even the largest trial must stay between one batch and the next. */
    private static final int GREATEST_WEIGHT = CACHED_BYTES / 2;
    /** Also how long an erased trial may linger in memory. */
    private static final Duration IDLE_LIFE = Duration.ofMinutes(2);

    private final Database database;
    private final Cache<String, Cached> cache = Caffeine.newBuilder()
            .maximumWeight(CACHED_BYTES)
            .weigher((String hash, Cached trial) -> Math.max(LEAST_WEIGHT, Math.min(trial.bytes(), GREATEST_WEIGHT)))
            .expireAfterAccess(IDLE_LIFE)
            .scheduler(Scheduler.systemScheduler())
            .build();

    private record Cached(Intake intake, int bytes) {}

    OpenRuns(Database database) {
        this.database = database;
    }

    /** Empty once the run has ended or been erased: what then remains of its events is to be dropped. */
    public Optional<Intake> find(UUID run) {
        return trialOf(run).map(hash -> cache.get(hash, this::load)).map(Cached::intake);
    }

    public boolean contains(UUID run) {
        return trialOf(run).isPresent();
    }

    private Optional<String> trialOf(UUID run) {
        return database.get(transaction -> TrialStore.trialOfOpenRun(transaction, run));
    }

    private @Nullable Cached load(String hash) {
        return database.get(transaction -> TrialStore.content(transaction, hash))
                .map(bytes -> new Cached(IntakeCodec.decode(bytes), bytes.length))
                .orElse(null);
    }
}
