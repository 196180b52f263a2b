package dev.lacuna.standalone.cli;

import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Optional;

/** The limits as system properties set them, or else the environment. */
final class ConfiguredLimits {
    private ConfiguredLimits() {}

    static Limits read() throws IOException {
        var values = new EnumMap<Limit, Long>(Limit.class);
        for (Limit limit : Limit.values()) {
            String text = System.getProperty(limit.setting(), System.getenv(limit.variable()));
            if (text != null && !text.isBlank()) {
                values.put(limit, parse(limit, text.strip()));
            }
        }
        return Limits.of(limit -> Optional.ofNullable(values.get(limit)));
    }

    private static long parse(Limit limit, String text) throws IOException {
        if (!text.matches("[1-9][0-9]{0,17}")) {
            throw new IOException("The setting " + limit.setting() + " (" + limit.variable()
                    + ") must be a positive whole number, not '" + text + "'.");
        }
        return Long.parseLong(text);
    }
}
