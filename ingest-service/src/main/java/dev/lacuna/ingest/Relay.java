package dev.lacuna.ingest;

import dev.lacuna.platform.errors.Causes;
import dev.lacuna.platform.kafka.Sender;
import dev.lacuna.platform.store.Database;
import dev.lacuna.platform.store.Transaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Future;
import org.jboss.logging.Logger;

/** Sends the outbox to Kafka. An entry is removed only once the broker holds it, so a crash can only repeat it. */
@Singleton
class Relay {
    private static final Logger LOG = Logger.getLogger(Relay.class);
    private static final int AT_ONCE = 16;
    /** Polling finds what a dead replica left. This replica's own events wake the relay at once. */
    private static final Duration POLL = Duration.ofSeconds(1);

    private final Database database;
    private final Outbox outbox;
    private final Sender sender;
    private volatile boolean stopping;

    Relay(Database database, Outbox outbox, Sender sender) {
        this.database = database;
        this.outbox = outbox;
        this.sender = sender;
    }

    void start(@Observes StartupEvent start) {
        // Never interrupted: an interrupt closes H2's file under every other thread.
        var thread = new Thread(this::relay, "outbox-relay");
        thread.setDaemon(true);
        thread.start();
    }

    void stop(@Observes ShutdownEvent shutdown) {
        stopping = true;
    }

    private void relay() {
        try {
            while (!stopping) {
                if (sendSome() == 0) {
                    outbox.awaitAdded(POLL);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private int sendSome() {
        try {
            return database.get(this::send);
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!stopping) {
                LOG.warnf("The outbox waits: %s", Causes.names(e));
            }
            return 0;
        }
    }

    private int send(Transaction transaction) {
        List<Outbox.Entry> entries = outbox.claim(transaction, AT_ONCE);
        List<Future<Void>> sending = entries.stream()
                .map(entry -> sender.start(entry.event(), entry.traceparent()))
                .toList();
        int sent = 0;
        for (int i = 0; i < entries.size(); i++) {
            try {
                Sender.await(sending.get(i));
                outbox.remove(transaction, entries.get(i));
                sent++;
            } catch (CompletionException e) {
                // It stays for the next try, and the others are not repeated on its account.
                LOG.warnf(
                        "Event %s waits in the outbox: %s",
                        entries.get(i).event().id(), Causes.names(e));
            }
        }
        return sent;
    }
}
