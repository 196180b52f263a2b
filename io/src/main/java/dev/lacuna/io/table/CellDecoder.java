package dev.lacuna.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.engine.text.Words;
import dev.lacuna.io.text.Encodings;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decodes the cells that are needed, one by one, so that a stray byte elsewhere does no harm. */
final class CellDecoder {
    private static final char REPLACEMENT = 0xFFFD;

    private final TableFile file;
    private final @Nullable Charset stated;
    private boolean guessed;

    /** @param stated null for UTF-8, or failing that the Western code page */
    CellDecoder(TableFile file, @Nullable Charset stated) {
        this.file = file;
        this.stated = stated;
    }

    /** @param bytes one in each char */
    String decode(String bytes, int row) {
        if (Labels.isAscii(bytes)) {
            return Labels.strip(bytes);
        }
        byte[] raw = bytes.getBytes(ISO_8859_1);
        String text = new String(raw, stated == null ? UTF_8 : stated);
        if (stated == null && text.indexOf(REPLACEMENT) >= 0 && !bytes.contains("\357\277\275")) {
            guessed = true;
            text = new String(raw, Charset.forName(Encodings.WESTERN));
        }
        return checked(text, row);
    }

    /** For text that has been decoded already. */
    String checked(String text, int row) {
        if (text.indexOf(REPLACEMENT) >= 0 || Encodings.hasHalfCharacter(text)) {
            throw file.refusal(Fault.of("The text " + Words.quote(text) + " has a character that cannot be decoded."
                            + " Save the file as UTF-8, or name its code page in " + file.key("encoding") + ".")
                    .atRow(row));
        }
        return Labels.strip(text);
    }

    List<String> warnings() {
        return guessed
                ? List.of("Some text is not UTF-8, and was read as " + Encodings.WESTERN
                        + ". If labels look wrong, name the file's code page in " + file.key("encoding") + ".")
                : List.of();
    }
}
