package dev.lacuna.platform.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A CloudEvent about a run, ready to send.
 *
 * @param name tells the run's events on this topic apart, and is the same when the event is repeated
 * @param correlation the id of the CloudEvent that this one answers
 */
public record Event(Topic topic, UUID run, String name, byte[] key, byte @Nullable [] correlation, byte[] data) {
    /** Parts a run's id from the slot, in the key of an event that any replica may take. */
    public static final char SLOT_MARK = '/';

    /** An event for the one replica that gets all of this run's events. */
    static Event byRun(Topic topic, UUID run, String name, byte[] data) {
        return new Event(topic, run, name, run.toString().getBytes(UTF_8), null, data);
    }

    /** An event for any replica. Consecutive slots go to different partitions. */
    static Event bySlot(Topic topic, UUID run, int slot, String name, byte[] data) {
        return new Event(topic, run, name, (run.toString() + SLOT_MARK + slot).getBytes(UTF_8), null, data);
    }

    public String id() {
        return run + "/" + topic.baseName() + "/" + name;
    }
}
