package dev.lacuna.ingest;

import dev.lacuna.platform.events.Event;
import dev.lacuna.platform.events.Topic;
import dev.lacuna.platform.store.Transaction;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Events that were committed with the change that they announce, and are yet to be sent. */
@Singleton
class Outbox {
    private final Semaphore added = new Semaphore(0);

    record Entry(long seq, Event event, @Nullable String traceparent) {}

    /** The event joins the trace of its run's submission, whatever caused it. */
    void add(Transaction transaction, Event event) {
        transaction.update(
                """
                insert into ingest.outbox (topic, run, name, record_key, correlation, data, traceparent)
                values (?, ?, ?, ?, ?, ?, (select traceparent from ingest.run where id = ?))""",
                event.topic().name(),
                event.run(),
                event.name(),
                event.key(),
                event.correlation(),
                event.data(),
                event.run());
        transaction.afterCommit(added::release);
    }

    /** The oldest entries that no other replica is sending. They are ours until the transaction ends. */
    List<Entry> claim(Transaction transaction, int most) {
        return transaction.list(
                """
                select seq, topic, run, name, record_key, correlation, data, traceparent from ingest.outbox
                order by seq limit ? for update skip locked""",
                row -> new Entry(
                        row.getLong("seq"),
                        new Event(
                                Topic.valueOf(row.getString("topic")),
                                row.getObject("run", UUID.class),
                                row.getString("name"),
                                row.getBytes("record_key"),
                                row.getBytes("correlation"),
                                row.getBytes("data")),
                        row.getString("traceparent")),
                most);
    }

    void remove(Transaction transaction, Entry entry) {
        transaction.update("delete from ingest.outbox where seq = ?", entry.seq());
    }

    /** Waits until this process has committed an event since the last call. False if the time ran out. */
    boolean awaitAdded(Duration longest) throws InterruptedException {
        boolean any = added.tryAcquire(longest.toMillis(), TimeUnit.MILLISECONDS);
        added.drainPermits();
        return any;
    }
}
