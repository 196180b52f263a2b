package dev.lacuna.formats;

import org.jspecify.annotations.Nullable;

/** The files that go with a plan. */
public record Uploads(Source data, @Nullable Source events) {
    public Uploads(Source data) {
        this(data, null);
    }
}
