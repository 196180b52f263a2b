package dev.lacuna.platform.access;

import dev.lacuna.platform.store.Transaction;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Whose a run is: its submitter's, if a token named them, and its group's, if it has one. */
public record Owner(Actor submitter, @Nullable String group) {

    public void claim(Transaction transaction, UUID run) {
        // A record's source is only its sender's word, so it gives no rights.
        String subject = submitter.via() == Actor.Via.HTTP ? submitter.name() : null;
        transaction.update("insert into trials.owner (run, subject, group_name) values (?, ?, ?)", run, subject, group);
        AuditTrail.add(transaction, submitter, AuditTrail.Action.SUBMITTED, run, group);
    }

    public static void forget(Transaction transaction, UUID run) {
        transaction.update("delete from trials.owner where run = ?", run);
    }
}
