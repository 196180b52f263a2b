package dev.lacuna.io.tree;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.key.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;

/** JSON text to a tree. */
public final class JsonTree {
    private JsonTree() {}

    /** @throws RefusedException if it is not one JSON value, or is nested too deeply */
    public static Node parse(String text, Limits limits) {
        try (JsonParser parser = Json.FACTORY.createParser(text)) {
            parser.nextToken();
            Node root = node(parser, limits, 1);
            if (parser.nextToken() != null) {
                throw Documents.refusal("There is more text after the end of the JSON.", line(parser));
            }
            return root;
        } catch (JsonProcessingException e) {
            String problem = e.getOriginalMessage();
            int aside = problem.indexOf(" (start marker");
            throw Documents.refusal(
                    "This is not valid JSON: " + (aside < 0 ? problem : problem.substring(0, aside)) + ".",
                    e.getLocation() == null ? 1 : e.getLocation().getLineNr());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Node node(JsonParser parser, Limits limits, int depth) throws IOException {
        int line = line(parser);
        JsonToken token = parser.currentToken();
        if (token == null || token == JsonToken.VALUE_NULL) {
            return new Node.Null(line);
        }
        if (token.isScalarValue()) {
            return new Node.Text(parser.getText(), line);
        }
        Documents.requireWithin(limits, Limit.PLAN_DEPTH, depth, line);
        if (token == JsonToken.START_ARRAY) {
            var items = new ArrayList<Node>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(node(parser, limits, depth + 1));
            }
            return new Node.Items(items, line);
        }
        var entries = new ArrayList<Node.Entry>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            int keyLine = line(parser);
            parser.nextToken();
            entries.add(new Node.Entry(key, node(parser, limits, depth + 1), keyLine));
        }
        return new Node.Entries(entries, line);
    }

    private static int line(JsonParser parser) {
        return parser.currentTokenLocation().getLineNr();
    }
}
