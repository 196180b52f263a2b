package dev.lacuna.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.platform.events.UndecodableException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The JSON of the submissions topic: {@code {"plan": {...}, "data": {"name": ..., "base64": ...}}}, and perhaps events
 * and subjects.
 */
record Submission(
        File plan,
        File data,
        @Nullable File events,
        @Nullable File subjects) {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private static final String FILE = "an object with the file's \"name\", and its bytes as valid \"base64\".";

    record File(String name, byte[] content) {}

    /**
     * @throws UndecodableException if the value is not one JSON object
     * @throws RefusedException if that object is not a submission
     */
    static Submission decode(byte[] value) {
        try (JsonParser parser = JSON.createParser(value)) {
            // The parser counts bytes only in UTF-8.
            if (parser.nextToken() != JsonToken.START_OBJECT
                    || parser.currentTokenLocation().getByteOffset() < 0) {
                throw undecodable(null);
            }
            return read(parser, value);
        } catch (IOException e) {
            throw undecodable(e instanceof JsonProcessingException json ? json.getLocation() : null);
        }
    }

    private static Submission read(JsonParser parser, byte[] value) throws IOException {
        var faults = new ArrayList<Fault>();
        File plan = null;
        File data = null;
        File events = null;
        File subjects = null;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            parser.nextToken();
            switch (key) {
                case "plan" -> plan = plan(parser, value);
                case "data" -> data = file(key, parser.readValueAsTree());
                case "events" -> events = optionalFile(key, parser, faults);
                case "subjects" -> subjects = optionalFile(key, parser, faults);
                default -> {
                    faults.add(Fault.of("The submission has the key \"" + key
                            + "\". Its keys are plan, data, events and subjects."));
                    parser.skipChildren();
                }
            }
        }
        if (parser.nextToken() != null) {
            throw undecodable(parser.currentTokenLocation());
        }
        if (plan == null) {
            faults.add(Fault.of("The submission needs \"plan\": an object, or the plan's YAML as a string."));
        }
        if (data == null) {
            faults.add(Fault.of("The submission needs \"data\": " + FILE));
        }
        if (plan == null || data == null || !faults.isEmpty()) {
            throw new RefusedException(List.copyOf(faults));
        }
        return new Submission(plan, data, events, subjects);
    }

    /** The plan's own text, so that it is read exactly as a file would be: the visit 1.10 does not become 1.1. */
    private static @Nullable File plan(JsonParser parser, byte[] value) throws IOException {
        JsonToken first = parser.currentToken();
        if (first == JsonToken.VALUE_STRING) {
            return new File("plan", parser.getText().getBytes(UTF_8));
        }
        int start = (int) parser.currentTokenLocation().getByteOffset();
        int end = (int) parser.skipChildren().currentTokenLocation().getByteOffset() + 1;
        return first == JsonToken.START_OBJECT ? new File("plan", Arrays.copyOfRange(value, start, end)) : null;
    }

    private static @Nullable File optionalFile(String key, JsonParser parser, List<Fault> faults) throws IOException {
        if (parser.currentToken() == JsonToken.VALUE_NULL) {
            return null;
        }
        File file = file(key, parser.readValueAsTree());
        if (file == null) {
            faults.add(Fault.of("The submission's \"" + key + "\" must be " + FILE));
        }
        return file;
    }

    private static @Nullable File file(String key, @Nullable JsonNode file) {
        if (file == null || !file.path("base64").isTextual()) {
            return null;
        }
        try {
            // The base64 command wraps its lines.
            String base64 = file.path("base64").asText().replaceAll("\\s", "");
            return new File(file.path("name").asText(key), Base64.getDecoder().decode(base64));
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    private static UndecodableException undecodable(@Nullable JsonLocation at) {
        String where = at == null ? "" : " See line " + at.getLineNr() + ", column " + at.getColumnNr() + ".";
        return new UndecodableException("The submission is not one JSON object in UTF-8, with no key twice." + where);
    }
}
