package dev.lacuna.report.markup;

import dev.lacuna.engine.text.Labels;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;

/**
 * Writes a document that is both HTML and well-formed XML. It has no way to add raw markup: every text and attribute
 * value is escaped, and every name is checked.
 */
public final class Markup {
    /** A line feed after one of these would show as a space. */
    private static final Set<String> INLINE = Set.of("b", "code", "td", "th");

    private static final char REPLACEMENT = 0xFFFD;

    private final StringBuilder out = new StringBuilder("<!DOCTYPE html>\n");
    private final Deque<String> unclosed = new ArrayDeque<>();
    private boolean inStartTag;
    private int ids;

    public Markup open(String tag) {
        endStartTag();
        out.append('<').append(checked(tag));
        unclosed.push(tag);
        inStartTag = true;
        return this;
    }

    public Markup open(String tag, String styleClass) {
        return styleClass.isEmpty() ? open(tag) : open(tag).attribute("class", styleClass);
    }

    public Markup attribute(String name, String value) {
        requireStartTag();
        out.append(' ').append(checked(name)).append("=\"");
        escape(value);
        out.append('"');
        return this;
    }

    public Markup text(String text) {
        endStartTag();
        escape(text);
        return this;
    }

    /** An element that holds only this text. */
    public Markup element(String tag, String text) {
        return open(tag).text(text).close();
    }

    public Markup close() {
        endStartTag();
        String tag = unclosed.pop();
        out.append("</").append(tag).append(INLINE.contains(tag) ? ">" : ">\n");
        return this;
    }

    /** Closes an SVG element with no content, or an HTML element that can have none. */
    public Markup closeEmpty() {
        requireStartTag();
        unclosed.pop();
        inStartTag = false;
        out.append("/>\n");
        return this;
    }

    /** An id that nothing else in the document has. */
    public String newId() {
        return "i" + ++ids;
    }

    public byte[] toUtf8() {
        if (!unclosed.isEmpty()) {
            throw new IllegalStateException("Not closed: " + unclosed);
        }
        return out.toString().getBytes(StandardCharsets.UTF_8);
    }

    private void requireStartTag() {
        if (!inStartTag) {
            throw new IllegalStateException("No start tag is open");
        }
    }

    private void endStartTag() {
        if (inStartTag) {
            out.append('>');
            inStartTag = false;
        }
    }

    private static String checked(String name) {
        for (int at = 0; at < name.length(); at++) {
            char c = name.charAt(at);
            if (c != '-' && (c > 'z' || !Character.isLetterOrDigit(c))) {
                throw new IllegalArgumentException("Not a name: " + name);
            }
        }
        return name;
    }

    private void escape(String text) {
        char[] chars = text.toCharArray();
        int written = 0;
        for (int at = 0; at < chars.length; at++) {
            char c = chars[at];
            if (c >= ' ' && c <= '~' && c != '&' && c != '<' && c != '>' && c != '"') {
                continue;
            }
            out.append(chars, written, at - written);
            int point = text.codePointAt(at);
            switch (point) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                default -> out.appendCodePoint(isSafe(point) ? point : REPLACEMENT);
            }
            at += Character.charCount(point) - 1;
            written = at + 1;
        }
        out.append(chars, written, chars.length - written);
    }

    /** Not what HTML or XML forbids, nor a control of direction. */
    private static boolean isSafe(int point) {
        boolean control = Character.isISOControl(point) && point != '\n' && point != '\t';
        boolean noCharacter = (point >= 0xD800 && point <= 0xDFFF) || (point & 0xFFFE) == 0xFFFE;

        return !control && !noCharacter && !Labels.turnsText(point);
    }
}
