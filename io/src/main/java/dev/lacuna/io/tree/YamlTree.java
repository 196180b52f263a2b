package dev.lacuna.io.tree;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.key.Node;
import dev.lacuna.engine.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** YAML text to a tree. It takes the parser's events, so YAML's guesses at types are never made. */
final class YamlTree {
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private final ParserImpl parser;
    private final Limits limits;
    private final Map<String, Anchored> anchors = new HashMap<>();

    /** At least how long the text so far would be with its aliases written out. */
    private long expandedSize;

    private record Anchored(Node node, long size) {}

    private YamlTree(String text, Limits limits) {
        var options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        this.parser = new ParserImpl(new StreamReader(text), options);
        this.limits = limits;
    }

    static Node parse(String text, Limits limits) {
        try {
            return new YamlTree(text, limits).document();
        } catch (MarkedYAMLException e) {
            String context = e.getContext() == null || e.getContextMark() == null
                    ? ""
                    : ", " + e.getContext() + " from line "
                            + (e.getContextMark().getLine() + 1);
            throw Documents.refusal(
                    "This is not valid YAML: " + e.getProblem() + context + ".",
                    e.getProblemMark().getLine() + 1);
        } catch (YAMLException | IllegalArgumentException e) {
            throw new RefusedException(List.of(Fault.of("This is not valid YAML: " + e.getMessage() + ".")));
        }
    }

    private Node document() {
        parser.getEvent();
        if (parser.getEvent().is(Event.ID.StreamEnd)) {
            return new Node.Null(1);
        }
        Node root = node(1);
        parser.getEvent();
        if (!parser.checkEvent(Event.ID.StreamEnd)) {
            throw Documents.refusal("A second YAML document starts here. Keep one.", line(parser.peekEvent()));
        }
        return root;
    }

    private Node node(int depth) {
        var event = (NodeEvent) parser.getEvent();
        if (event instanceof AliasEvent) {
            return alias(event);
        }
        long before = expandedSize++;
        Node node =
                event instanceof ScalarEvent scalar ? scalar(scalar) : collection((CollectionStartEvent) event, depth);
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), new Anchored(node, expandedSize - before));
        }
        return node;
    }

    private Node alias(NodeEvent event) {
        Anchored anchored = anchors.get(event.getAnchor());
        if (anchored == null) {
            throw Documents.refusal(
                    "The alias " + Words.quote("*" + event.getAnchor()) + " has no complete anchor before it.",
                    line(event));
        }
        expandedSize += anchored.size();
        Documents.requireWithin(limits, Limit.PLAN_BYTES, expandedSize, line(event));
        return anchored.node();
    }

    private Node scalar(ScalarEvent event) {
        requireNoTag(event.getTag(), event);
        String text = event.getValue();
        expandedSize += text.length();
        return event.isPlain() && NULLS.contains(text) ? new Node.Null(line(event)) : new Node.Text(text, line(event));
    }

    private Node collection(CollectionStartEvent start, int depth) {
        requireNoTag(start.getTag(), start);
        Documents.requireWithin(limits, Limit.PLAN_DEPTH, depth, line(start));
        if (start.is(Event.ID.SequenceStart)) {
            var items = new ArrayList<Node>();
            while (!parser.checkEvent(Event.ID.SequenceEnd)) {
                items.add(node(depth + 1));
            }
            parser.getEvent();
            return new Node.Items(items, line(start));
        }
        var entries = new ArrayList<Node.Entry>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Node key = node(depth + 1);
            if (!(key instanceof Node.Text name)) {
                throw Documents.refusal("A key must be text.", key.line());
            }
            entries.add(new Node.Entry(name.text(), node(depth + 1), key.line()));
        }
        parser.getEvent();
        return new Node.Entries(entries, line(start));
    }

    private static void requireNoTag(@Nullable String tag, Event event) {
        if (tag != null) {
            throw Documents.refusal("YAML tags are not read. Put text that starts with ! in quotes.", line(event));
        }
    }

    private static int line(Event event) {
        return event.getStartMark().getLine() + 1;
    }
}
