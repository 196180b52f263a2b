package dev.lacuna.platform.events;

/** Each lane has its own topics and threads, so a small run never queues behind a large one. */
public enum Lane {
    SMALL,
    LARGE;

    /** The same event, on this lane's topic. */
    public Event carry(Event event) {
        Topic topic = this == LARGE ? event.topic().large() : event.topic();
        return new Event(topic, event.run(), event.name(), event.key(), event.correlation(), event.data());
    }
}
