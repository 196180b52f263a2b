package dev.lacuna.io.tree;

import dev.lacuna.io.text.Encodings;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The code page of a plan that is not Unicode: the one that it names for its data, or else the one assumed for them, so
 * that their labels match. It is told from the bytes, as a character's second byte may be one that stops YAML.
 */
final class PlanCodePage {
    private static final Pattern COMMENT = Pattern.compile("(?m)(?:^|\\s)#[^\\r\\n]*");
    private static final Pattern STATED = Pattern.compile("\\bencoding[\"']? *: *[\"']?([\\w-]+)");

    /** A character of UTF-8, or a word with no plain letters. Western text has its accents one or two at a time. */
    private static final Pattern NOT_WESTERN =
            Pattern.compile("[\\xC2-\\xDF][\\x80-\\xBF]|[\\xE0-\\xEF][\\x80-\\xBF]{2}|[\\x80-\\x9F\\xA1-\\xFF]{3}");

    private PlanCodePage() {}

    /** Empty if it would be a guess. */
    static Optional<Charset> of(byte[] bytes) {
        String text =
                COMMENT.matcher(new String(bytes, StandardCharsets.ISO_8859_1)).replaceAll("");
        Matcher stated = STATED.matcher(text);
        if (stated.find()) {
            return Encodings.named(stated.group(1));
        }
        return NOT_WESTERN.matcher(text).find() ? Optional.empty() : Encodings.named(Encodings.WESTERN);
    }
}
