package dev.lacuna.io.table;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Seeded damage to a file, which is given with one byte in each character. */
final class Mutations {
    private static final int LONGEST = 3 << 20;
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");
    private static final Pattern WORD = Pattern.compile("[A-Za-z][\\w-]*");
    private static final Pattern PIECE =
            Pattern.compile("<[^<>]{1,99}>|\\[[^\\[\\]]{1,99}]|\\{[^{}]{1,99}}|'[^']{0,30}'|\"[^\"]{0,30}\"");

    private static final List<String> NUMBERS = List.of(
            "0",
            "-1",
            "1",
            "2",
            "0.5",
            "61",
            "16384",
            "65536",
            "2000000",
            "2147483647",
            "2147483648",
            "-2147483648",
            "9223372036854775807",
            "1e308",
            "-1e308",
            "1e-320",
            "1e999",
            "1e999999999",
            "1e-999999999",
            "NaN",
            "9".repeat(390),
            "1,5",
            "");

    private static final List<String> TOKENS = List.of(
            "\"",
            "'",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            " ",
            "\0",
            "[",
            "]",
            "{",
            "}",
            ":",
            ": ",
            "- ",
            "? ",
            "&a ",
            "*a",
            "!",
            "|",
            ">",
            "---\n",
            "%",
            "#",
            "\\",
            "null",
            "[]",
            "{}",
            "\\ud800",
            "\"\\ud800\"",
            "\\u0000",
            "\"\\UFFFFFFFF\"",
            "\357\273\277",
            "\302\240",
            "\377",
            "\355\240\200",
            "<",
            "&",
            "&#0;",
            "&#xD800;",
            "&a;",
            "<![CDATA[",
            "<!--",
            "<?a?>",
            "<!DOCTYPE a [<!ENTITY a 'b'>]>",
            "<a>",
            "<a/>",
            "_xD800_",
            "_x0000_",
            "<row>",
            "<row r='-1'/>",
            "<c r='XFD1'><v>1</v></c>",
            "<c s='1'><v>1e7</v></c>",
            "<c><f/></c>",
            " xmlns:a='b'",
            "../",
            "%zz");

    private static final List<String> FIELDS = List.of(
            "\0\0\0\0",
            "\377\377\377\377",
            "\177\377\377\377",
            "\377\377\377\177",
            "\0\0\0\200",
            "\1\0",
            "\0\1",
            "\200",
            "\5",
            "\4",
            "    ",
            "9999");

    private final Random random;

    Mutations(Random random) {
        this.random = random;
    }

    /** Mostly in place, since a file whose fields have all moved is refused at once. */
    String ofBinary(String file) {
        var bytes = new StringBuilder(file);
        for (int left = count(); left > 0; left--) {
            int at = random.nextInt(bytes.length());
            // Most of a page is padding. The fields are near the bytes that are not.
            for (int tries = 0; tries < 8 && (bytes.charAt(at) == 0 || bytes.charAt(at) == ' '); tries++) {
                at = random.nextInt(bytes.length());
            }
            at = Math.max(at - random.nextInt(4), 0);
            String field = switch (random.nextInt(4)) {
                case 0 -> Character.toString(random.nextInt(256));
                case 1 -> Character.toString(bytes.charAt(at) ^ (1 << random.nextInt(8)));
                case 2 -> slice(file, 24);
                default -> any(FIELDS);
            };
            bytes.replace(at, at + field.length(), field);
        }
        return random.nextInt(10) == 0 ? ofText(bytes.toString()) : bytes.toString();
    }

    String ofText(String file) {
        String text = file;
        for (int left = count(); left > 0 && !text.isEmpty(); left--) {
            int at = random.nextInt(text.length());
            text = switch (random.nextInt(12)) {
                case 0 -> text.substring(0, at) + text.substring(Math.min(at + 1 + random.nextInt(40), text.length()));
                case 1 -> random.nextInt(4) == 0 ? text.substring(0, at) : insert(text, at, slice(file, 200));
                case 2, 3 -> insert(text, at, any(TOKENS));
                case 4, 5, 6 -> replace(text, NUMBER, at, old -> any(NUMBERS));
                case 7 -> replace(text, WORD, at, old -> random.nextBoolean() ? any(TOKENS) : find(file, WORD));
                case 8 -> replace(text, PIECE, at, old -> random.nextBoolean() ? "" : find(file, PIECE));
                case 9 -> replace(text, PIECE, at, old -> old + any(TOKENS));
                case 10 -> replace(text, PIECE, at, this::repeated);
                default -> insert(text, at, repeated(random.nextBoolean() ? any(TOKENS) : slice(file, 80)));
            };
        }
        return text.substring(0, Math.min(text.length(), LONGEST));
    }

    /** Now and then to megabytes, and with each copy unlike the others. */
    private String repeated(String piece) {
        int times = Math.min(1 << random.nextInt(random.nextInt(30) == 0 ? 21 : 8), LONGEST / piece.length());
        Matcher word = WORD.matcher(piece);
        int end = word.find() && random.nextBoolean() ? word.end() : -1;
        var copies = new StringBuilder(piece);
        for (int copy = 0; copy < times; copy++) {
            copies.append(end < 0 ? piece : insert(piece, end, Integer.toString(copy)));
        }
        return copies.toString();
    }

    private int count() {
        return random.nextInt(3) > 0 ? 1 : 2 + random.nextInt(4);
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String slice(String text, int longest) {
        int at = random.nextInt(text.length());
        return text.substring(at, Math.min(at + 1 + random.nextInt(longest), text.length()));
    }

    private String find(String text, Pattern pattern) {
        Matcher found = pattern.matcher(text);
        return found.find(random.nextInt(text.length())) ? found.group() : "";
    }

    private static String insert(String text, int at, String piece) {
        return text.substring(0, at) + piece + text.substring(at);
    }

    private static String replace(String text, Pattern pattern, int from, UnaryOperator<String> change) {
        Matcher found = pattern.matcher(text);
        return found.find(from)
                ? text.substring(0, found.start()) + change.apply(found.group()) + text.substring(found.end())
                : text;
    }
}
