package dev.lacuna.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** What a file's first bytes say of its encoding. */
public final class Encodings {
    /** The code page that is assumed for text which is not Unicode. */
    public static final String WESTERN = "windows-1252";

    private Encodings() {}

    /** By a byte-order mark, or by the zeros around ASCII letters. The mark itself decodes as U+FEFF. */
    public static Optional<Charset> marked(byte[] head) {
        if (head.length < 4) {
            return Optional.empty();
        }
        int first = (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
        int second = (head[2] & 0xFF) << 8 | (head[3] & 0xFF);
        if (first == 0xEFBB && second >> 8 == 0xBF) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (first == 0xFFFE || isLetter(head[0], head[1])) {
            return Optional.of(second == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE);
        }
        if (first == 0xFEFF || isLetter(head[1], head[0])) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return first == 0 && (second == 0xFEFF || isLetter(head[3], head[2]))
                ? Optional.of(Charset.forName("UTF-32BE"))
                : Optional.empty();
    }

    /** The stream's text, less any byte-order mark. */
    public static Reader text(InputStream in, Charset charset) throws IOException {
        var text = new PushbackReader(new InputStreamReader(in, charset));
        int first = text.read();
        if (first >= 0 && first != 0xFEFF) {
            text.unread(first);
        }
        return text;
    }

    /** Whether it has half of a surrogate pair, which an escape can write and UTF-8 cannot store. */
    public static boolean hasHalfCharacter(String text) {
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            if (Character.isSurrogate(text.charAt(at)) && Character.isBmpCodePoint(text.codePointAt(at))) {
                return true;
            }
        }
        return false;
    }

    public static Optional<Charset> named(String name) {
        try {
            return Optional.of(Charset.forName(name));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    private static boolean isLetter(byte low, byte high) {
        return low >= '\t' && high == 0;
    }
}
