package dev.lacuna.platform.access;

import dev.lacuna.platform.store.Transaction;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Who did what to which run. An entry commits with its deed, outlives its run, and holds nothing of the trial. */
public final class AuditTrail {
    private static final String STATE = "state";
    /** Clients ask for a run's state several times a second. */
    private static final Duration STATE_READ_GAP = Duration.ofHours(1);

    /** What was done. */
    public enum Action {
        SUBMITTED,
        READ,
        CANCELLED,
        DELETED
    }

    private AuditTrail() {}

    /** @param detail the group of a submission, or what was read */
    public static void add(Transaction transaction, Actor actor, Action action, UUID run, @Nullable String detail) {
        transaction.update(
                "insert into trials.audit (happened, run, action, via, actor, detail)"
                        + " values (current_timestamp, ?, ?, ?, ?, ?)",
                run,
                label(action),
                label(actor.via()),
                actor.name(),
                detail);
    }

    static void addStateRead(Transaction transaction, Actor actor, UUID run) {
        if (!transaction.exists(
                "select 1 from trials.audit where run = ? and action = ? and detail = ? and happened > ?"
                        + " and coalesce(actor, '') = ? limit 1",
                run,
                label(Action.READ),
                STATE,
                OffsetDateTime.now(ZoneOffset.UTC).minus(STATE_READ_GAP),
                actor.name() == null ? "" : actor.name())) {
            add(transaction, actor, Action.READ, run, STATE);
        }
    }

    private static String label(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
