package dev.lacuna.platform.events;

import java.util.Optional;
import java.util.UUID;

/** Run ids as they come in a path or a header. */
public final class RunIds {
    private RunIds() {}

    public static Optional<UUID> parse(String text) {
        try {
            return Optional.of(UUID.fromString(text));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
