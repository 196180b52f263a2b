package dev.lacuna.platform.access;

import org.jspecify.annotations.Nullable;

/**
 * Who did something to a run.
 *
 * @param name a token's subject, or the source that a record gives for itself
 */
public record Actor(Via via, @Nullable String name) {
    /** The services themselves, as when a run expires. */
    public static final Actor SERVICE = new Actor(Via.SERVICE, null);

    /** How the actor came. */
    public enum Via {
        HTTP,
        KAFKA,
        SERVICE
    }
}
