package dev.lacuna.io.tree;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.key.Node;
import dev.lacuna.engine.text.Words;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.text.Encodings;
import dev.lacuna.io.text.Spaces;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Parses a file that may be YAML or JSON. */
public final class Documents {
    private static final char UNDECODED = 0xFFFD;

    private Documents() {}

    /** The keys whose values are paths, in which every character counts. */
    private static final Set<String> PATHS = Set.of("file", "plan");

    private record Document(String text, Node root) {}

    /**
     * Its texts have {@link Spaces#plain plain spaces}, as the labels of a table do.
     *
     * @throws RefusedException if it is neither, or is beyond the limits of a plan
     */
    public static Node read(Source source, Limits limits) {
        return respaced(load(source, limits).root());
    }

    /** The file as text. */
    public static String decode(Source source, Limits limits) {
        return load(source, limits).text();
    }

    private static Document load(Source source, Limits limits) {
        try (InputStream in = source.open(Limit.PLAN_BYTES, limits)) {
            byte[] bytes = in.readAllBytes();
            try {
                return inAnyEncoding(bytes, limits);
            } catch (RefusedException refused) {
                throw source.refusal(refused.faults().get(0));
            }
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    /** Unicode comes first, since a legacy code page does no harm in a comment. */
    private static Document inAnyEncoding(byte[] bytes, Limits limits) {
        Optional<Charset> marked = Encodings.marked(bytes);
        String text = new String(bytes, marked.orElse(StandardCharsets.UTF_8));
        try {
            return parse(text, limits);
        } catch (RefusedException refused) {
            Optional<Charset> legacy =
                    marked.isEmpty() && text.indexOf(UNDECODED) >= 0 ? PlanCodePage.of(bytes) : Optional.empty();
            return parse(new String(bytes, legacy.orElseThrow(() -> refused)), limits);
        }
    }

    private static Document parse(String decoded, Limits limits) {
        String text = withPlainSpaces(decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded);
        Node root = text.stripLeading().startsWith("{") ? jsonOrFlowYaml(text, limits) : YamlTree.parse(text, limits);
        if (text.indexOf(UNDECODED) >= 0) {
            requireDecoded(root);
        }
        return new Document(text, root);
    }

    private static Node respaced(Node node) {
        if (node instanceof Node.Text scalar) {
            return new Node.Text(Spaces.plain(scalar.text()), node.line());
        } else if (node instanceof Node.Items list) {
            var items = new ArrayList<Node>();
            for (Node item : list.items()) {
                items.add(respaced(item));
            }
            return new Node.Items(items, node.line());
        } else if (node instanceof Node.Entries mapping) {
            var entries = new ArrayList<Node.Entry>();
            for (Node.Entry entry : mapping.entries()) {
                Node value = PATHS.contains(entry.key()) ? entry.value() : respaced(entry.value());
                entries.add(new Node.Entry(Spaces.plain(entry.key()), value, entry.line()));
            }
            return new Node.Entries(entries, node.line());
        }
        return node;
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

    /** Text pasted from a document has no-break spaces where YAML needs plain ones. Those between words stay. */
    private static String withPlainSpaces(String text) {
        return text.indexOf(0xA0) < 0
                ? text
                : text.replaceAll("(?<![\\p{L}\\p{N}])\u00A0|\u00A0(?![\\p{L}\\p{N}])", " ");
    }

    private static void requireDecoded(Node node) {
        if (node instanceof Node.Text scalar && scalar.text().indexOf(UNDECODED) >= 0) {
            throw refusal(
                    Words.quote(scalar.text())
                            + " has a character that cannot be decoded."
                            + " Save the file as UTF-8, or name its code page in data.encoding.",
                    node.line());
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
