package dev.lacuna.platform.kafka;

import dev.lacuna.platform.errors.Causes;
import dev.lacuna.platform.errors.Outages;
import dev.lacuna.platform.store.Tries;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Finds the record that crashes its process. One that was in work when a process died is a suspect. Suspects take
 * turns, so that the next crash is charged to one alone, and a suspect that finishes is cleared.
 */
@Singleton
class Quarantine {
    private static final Logger LOG = Logger.getLogger(Quarantine.class);
    private static final String SETTING = "lacuna.runs.max-crashes";

    private final Tries tries;
    private final int mostCrashes;
    private final Lock turn = new ReentrantLock(true);
    private final Map<TopicPartition, Long> assignedAt = new ConcurrentHashMap<>();
    private final Map<Tries.Key, TopicPartition> inWork = new ConcurrentHashMap<>();

    /** A run's records have crashed a step too often to be tried again. */
    static final class CrashesException extends RuntimeException {
        private static final long serialVersionUID = 1;

        CrashesException(int crashes) {
            super("Its process died " + crashes + " times while it retried this run (" + SETTING
                    + "). The run may need more memory than the service has.");
        }
    }

    Quarantine(Tries tries, @ConfigProperty(name = SETTING) int mostCrashes) {
        this.tries = tries;
        this.mostCrashes = mostCrashes;
    }

    void assigned(Collection<TopicPartition> partitions) {
        partitions.forEach(partition -> assignedAt.put(partition, System.currentTimeMillis()));
    }

    /** The next owner must not take this process's unended tries for crashes. */
    void revoked(Collection<TopicPartition> partitions) {
        inWork.forEach((key, partition) -> {
            if (partitions.contains(partition)) {
                withdraw(key);
            }
        });
    }

    /** @throws CrashesException instead of doing work that would crash the process once more */
    void guard(Received received, BooleanSupplier stopping, Runnable work) {
        var record = received.record();
        var partition = new TopicPartition(record.topic(), record.partition());
        // A record sent since the partition came here has had no other owner. So the usual run pays for no count.
        if (record.timestamp() > assignedAt.getOrDefault(partition, Long.MAX_VALUE)
                && record.timestamp() <= System.currentTimeMillis()) {
            work.run();
            return;
        }
        String name = received.position() + "/" + record.timestamp();
        var key = new Tries.Key(
                name, received.run().map(run -> record.topic() + "/" + run).orElse(name));
        if (ask(stopping, () -> tries.beginFirst(key))) {
            attempt(key, partition, stopping, work);
            return;
        }
        turn.lock();
        try {
            if (!ask(stopping, () -> tries.beginAgain(key, mostCrashes))) {
                throw new CrashesException(mostCrashes);
            }
            attempt(key, partition, stopping, work);
        } finally {
            turn.unlock();
        }
    }

    private void attempt(Tries.Key key, TopicPartition partition, BooleanSupplier stopping, Runnable work) {
        inWork.put(key, partition);
        try {
            work.run();
        } finally {
            if (stopping.getAsBoolean()) {
                withdraw(key);
            } else {
                inWork.remove(key);
                Outages.waitOut("The count of tries", stopping, () -> tries.end(key));
            }
        }
    }

    private void withdraw(Tries.Key key) {
        try {
            if (inWork.remove(key) != null) {
                tries.withdraw(key);
            }
        } catch (RuntimeException e) {
            LOG.warnf("The try at %s will count as a crash: %s", key.record(), Causes.names(e));
        }
    }

    private static boolean ask(BooleanSupplier stopping, BooleanSupplier question) {
        var answer = new AtomicBoolean();
        Outages.waitOut("The count of tries", stopping, () -> answer.set(question.getAsBoolean()));
        return answer.get();
    }
}
