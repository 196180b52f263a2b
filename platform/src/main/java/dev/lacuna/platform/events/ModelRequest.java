package dev.lacuna.platform.events;

import java.util.UUID;

/** Asks a sampler to run one task. */
public record ModelRequest(UUID run, int round, int task) {

    public static ModelRequest decode(byte[] data) {
        return EventJson.read(data, ModelRequest.class);
    }

    public Event toEvent() {
        return Event.bySlot(Topic.MODEL_REQUESTS, run, task, String.valueOf(task), EventJson.write(this));
    }
}
