package dev.lacuna.io.draft;

import java.util.Collection;
import java.util.HexFormat;
import java.util.stream.Collectors;

/** A YAML document, line by line. A user's text can never end a value or a comment. */
final class Yaml {
    private static final int COMMENT_COLUMN = 30;

    private final StringBuilder text = new StringBuilder();

    /** Plain where that is safe, and otherwise in double quotes. */
    static String scalar(String value) {
        return value.matches("(?!(?i:null)$)\\w([\\w. ]*\\w)?")
                ? value
                : '"' + printable(value.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }

    static String list(Collection<String> values) {
        return values.stream().map(Yaml::scalar).collect(Collectors.joining(", ", "[", "]"));
    }

    void line(String line) {
        text.append(line).append('\n');
    }

    void line(String line, String comment) {
        line(line + " ".repeat(Math.max(COMMENT_COLUMN - line.length(), 2)) + "# " + printable(comment));
    }

    void comment(String indent, String comment) {
        line(indent + "# " + printable(comment));
    }

    String text() {
        return text.toString();
    }

    private static String printable(String value) {
        var safe = new StringBuilder();
        for (int at = 0; at < value.length(); at++) {
            char c = value.charAt(at);
            boolean hidden = Character.isISOControl(c)
                    || Character.isSurrogate(c)
                    || Character.getType(c) == Character.FORMAT
                    || c == 0x2028
                    || c == 0x2029
                    || c >= 0xFFFD;
            safe.append(hidden ? "\\u" + HexFormat.of().toHexDigits(c) : String.valueOf(c));
        }
        return safe.toString();
    }
}
