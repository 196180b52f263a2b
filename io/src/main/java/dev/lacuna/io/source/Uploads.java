package dev.lacuna.io.source;

import org.jspecify.annotations.Nullable;

/** The files that go with a plan. */
public record Uploads(
        Source data, @Nullable Source events, @Nullable Source subjects) {
    public Uploads(Source data) {
        this(data, null, null);
    }
}
