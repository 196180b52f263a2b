package dev.lacuna.io.table;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What a plan says of how one file was saved. Each is null unless the file leaves it in doubt.
 *
 * @param section where the plan says it, such as {@code data.subjects}, for messages
 */
public record Dialect(
        String section,
        @Nullable String sheet,
        @Nullable Charset encoding,
        @Nullable Decimal decimal) {

    /** The mark before a number's fraction. */
    public enum Decimal {
        POINT,
        COMMA
    }

    public static Dialect unstated(String section) {
        return new Dialect(section, null, null, null);
    }
}
