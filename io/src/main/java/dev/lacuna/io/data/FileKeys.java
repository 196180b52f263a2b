package dev.lacuna.io.data;

import dev.lacuna.engine.key.Form;
import dev.lacuna.engine.key.Forms;
import dev.lacuna.engine.key.JsonSchema;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.key.KeySet;
import dev.lacuna.engine.key.Settings;
import dev.lacuna.engine.key.Tree;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.text.Words;
import dev.lacuna.io.table.Dialect;
import dev.lacuna.io.text.Encodings;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The keys that say where a file is, and how it was saved. */
public final class FileKeys {
    private final Key<String> file;
    private final Key<String> sheet;
    private final Key<Charset> encoding;
    private final Key<Dialect.Decimal> decimal;

    FileKeys(String prefix) {
        file = Key.of(prefix + "file", Forms.NAME, "The file, relative to the plan.");
        sheet = Key.of(prefix + "sheet", Forms.NAME, "The workbook's sheet, if several have the columns.");
        encoding = Key.of(
                prefix + "encoding",
                new CodePage(),
                "The code page of text that is not Unicode, such as windows-1250.");
        decimal = Key.of(
                prefix + "decimal",
                Forms.choice(Dialect.Decimal.values()),
                "The decimal mark of numbers written as text, if it is in doubt.");
    }

    KeySet and(Key<?>... others) {
        var keys = new ArrayList<Key<?>>(List.of(file, sheet, encoding, decimal));
        keys.addAll(List.of(others));
        return new KeySet(keys);
    }

    @Nullable
    String file(Settings stated) {
        return stated.find(file).orElse(null);
    }

    /** @param section where the plan says it, for messages */
    Dialect dialect(Settings stated, String section) {
        return new Dialect(
                section,
                stated.find(sheet).orElse(null),
                stated.find(encoding).orElse(null),
                stated.find(decimal).orElse(null));
    }

    Settings settings(@Nullable String path, Dialect dialect) {
        return Settings.NONE
                .withAny(file, path)
                .withAny(sheet, dialect.sheet())
                .withAny(encoding, dialect.encoding())
                .withAny(decimal, dialect.decimal());
    }

    private record CodePage() implements Form<Charset> {
        @Override
        public Optional<Charset> read(Value value) {
            Optional<String> name = value.name();
            Optional<Charset> charset = name.flatMap(Encodings::named);
            if (name.isPresent() && charset.isEmpty()) {
                value.refuse("cannot be " + Words.quote(name.get())
                        + ". Name a code page such as windows-1250 or Shift_JIS.");
            }
            // UTF-16 and UTF-32 are told from the content, and must not be applied to single cells.
            return charset.filter(named -> !named.name().matches(".*UTF-(16|32).*"));
        }

        @Override
        public Tree write(Charset charset) {
            return new Tree.Text(charset.name());
        }

        @Override
        public Tree.Fields schema() {
            return JsonSchema.type("string");
        }
    }
}
