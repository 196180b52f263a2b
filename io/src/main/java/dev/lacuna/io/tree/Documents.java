package dev.lacuna.io.tree;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.key.Node;
import dev.lacuna.engine.text.Words;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.text.Encodings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** Parses a file that may be YAML or JSON. */
public final class Documents {
    private static final char UNDECODED = 0xFFFD;

    private Documents() {}

    /** @throws RefusedException if it is neither, or is beyond the limits of a plan */
    public static Node read(Source source, Limits limits) {
        String text = decode(source, limits);
        try {
            Node root =
                    text.stripLeading().startsWith("{") ? jsonOrFlowYaml(text, limits) : YamlTree.parse(text, limits);
            if (text.indexOf(UNDECODED) >= 0) {
                requireDecoded(root);
            }
            return root;
        } catch (RefusedException refused) {
            throw source.refusal(refused.faults().get(0));
        }
    }

    /** JSON is not quite YAML: it allows tabs, and other escapes. */
    private static Node jsonOrFlowYaml(String text, Limits limits) {
        try {
            return JsonTree.parse(text, limits);
        } catch (RefusedException notJson) {
            try {
                return YamlTree.parse(text, limits);
            } catch (RefusedException notYaml) {
                throw text.stripLeading().substring(1).stripLeading().startsWith("\"") ? notJson : notYaml;
            }
        }
    }

    /** The file as text. */
    public static String decode(Source source, Limits limits) {
        try (InputStream in = source.open(Limit.PLAN_BYTES, limits)) {
            byte[] bytes = in.readAllBytes();
            String text = new String(bytes, Encodings.marked(bytes).orElse(StandardCharsets.UTF_8));
            return withPlainSpaces(text.startsWith("\uFEFF") ? text.substring(1) : text);
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    /** Text pasted from a document has no-break spaces where YAML needs plain ones. Those between words stay. */
    private static String withPlainSpaces(String text) {
        return text.indexOf(0xA0) < 0
                ? text
                : text.replaceAll("(?<![\\p{L}\\p{N}])\u00A0|\u00A0(?![\\p{L}\\p{N}])", " ");
    }

    /** A legacy code page does no harm in a comment. */
    private static void requireDecoded(Node node) {
        if (node instanceof Node.Text scalar && scalar.text().indexOf(UNDECODED) >= 0) {
            throw refusal(Words.quote(scalar.text()) + " is not UTF-8 text. Save the file as UTF-8.", node.line());
        } else if (node instanceof Node.Items list) {
            list.items().forEach(Documents::requireDecoded);
        } else if (node instanceof Node.Entries mapping) {
            for (Node.Entry entry : mapping.entries()) {
                requireDecoded(new Node.Text(entry.key(), entry.line()));
                requireDecoded(entry.value());
            }
        }
    }

    static RefusedException refusal(String message, int line) {
        return new RefusedException(List.of(Fault.of(message).atRow(line)));
    }

    static void requireWithin(Limits limits, Limit limit, long count, int line) {
        Optional<Fault> beyond = limits.check(limit, count);
        if (beyond.isPresent()) {
            throw refusal(beyond.get().message(), line);
        }
    }
}
