package dev.lacuna.io.text;

import dev.lacuna.engine.text.Labels;

/** Spaces that look like the plain one, or like nothing, and come with text pasted from a document. */
public final class Spaces {
    private Spaces() {}

    /** The text with a plain space for each no-break or typeset one, and without those of no width. */
    public static String plain(String text) {
        if (Labels.isAscii(text)) {
            return text;
        }
        var plain = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == 0xA0 || c == 0x202F || (c >= 0x2000 && c <= 0x200A)) {
                plain.append(' ');
            } else if (c != 0x200B && c != 0xFEFF) {
                plain.append(c);
            }
        }
        return plain.toString();
    }
}
