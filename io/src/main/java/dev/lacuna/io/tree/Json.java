package dev.lacuna.io.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.lacuna.engine.key.Tree;
import dev.lacuna.engine.text.Spelling;
import dev.lacuna.io.text.NumberText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes JSON whose bytes are the same on every JDK and system. A key whose value is null is left out. */
public final class Json {
    static final JsonFactory FACTORY = new JsonFactory();

    private final JsonGenerator out;

    /** Writes a value. */
    public interface Body {
        void write(Json json) throws IOException;
    }

    private Json(JsonGenerator out) {
        this.out = out;
    }

    /** An indented document in UTF-8, ending with a line feed. */
    public static byte[] document(Body body) {
        var bytes = new ByteArrayOutputStream();
        var separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        try (JsonGenerator out = FACTORY.createGenerator(bytes)) {
            out.setPrettyPrinter(
                    new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            body.write(new Json(out));
            out.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Names the value that is written next. */
    public Json key(String key) throws IOException {
        out.writeFieldName(key);
        return this;
    }

    public void startObject() throws IOException {
        out.writeStartObject();
    }

    public void endObject() throws IOException {
        out.writeEndObject();
    }

    public void startList() throws IOException {
        out.writeStartArray();
    }

    public void endList() throws IOException {
        out.writeEndArray();
    }

    public void tree(Tree tree) throws IOException {
        if (tree instanceof Tree.Fields fields) {
            startObject();
            for (Map.Entry<String, Tree> entry : fields.entries().entrySet()) {
                key(entry.getKey()).tree(entry.getValue());
            }
            endObject();
        } else if (tree instanceof Tree.Items list) {
            startList();
            for (Tree item : list.items()) {
                tree(item);
            }
            endList();
        } else if (tree instanceof Tree.Real real) {
            number(real.value());
        } else if (tree instanceof Tree.Whole whole) {
            out.writeNumber(whole.value());
        } else if (tree instanceof Tree.Flag flag) {
            out.writeBoolean(flag.value());
        } else {
            text(tree instanceof Tree.Text text ? text.value() : null);
        }
    }

    /** A string, or null. */
    public void text(@Nullable String value) throws IOException {
        out.writeString(value);
    }

    /** A number, or null if it is not finite. */
    public void number(double value) throws IOException {
        if (Double.isFinite(value)) {
            out.writeNumber(NumberText.shortest(value));
        } else {
            out.writeNull();
        }
    }

    public void texts(List<String> values) throws IOException {
        startList();
        for (String value : values) {
            text(value);
        }
        endList();
    }

    public void numbers(List<Double> values) throws IOException {
        startList();
        for (double value : values) {
            number(value);
        }
        endList();
    }

    public void rows(List<List<Double>> matrix) throws IOException {
        startList();
        for (List<Double> row : matrix) {
            numbers(row);
        }
        endList();
    }

    public void put(String key, @Nullable String value) throws IOException {
        if (value != null) {
            key(key).text(value);
        }
    }

    public void put(String key, boolean value) throws IOException {
        out.writeBooleanField(key, value);
    }

    public void put(String key, @Nullable Enum<?> value) throws IOException {
        if (value != null) {
            key(key).text(Spelling.of(value));
        }
    }

    public void put(String key, @Nullable Number value) throws IOException {
        if (value instanceof Double real) {
            key(key).number(real);
        } else if (value != null) {
            out.writeNumberField(key, value.longValue());
        }
    }

    public void put(String key, @Nullable List<String> values) throws IOException {
        if (values != null) {
            key(key).texts(values);
        }
    }
}
