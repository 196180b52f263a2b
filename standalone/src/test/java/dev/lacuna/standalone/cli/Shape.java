package dev.lacuna.standalone.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a program can rely on in result files, as lines: files, fields, columns and rows, but never a number. */
final class Shape {
    private static final List<String> ESTIMATE = List.of("scenario", "visit", "kind", "arm", "versus");
    private static final List<String> SIMULATED = List.of("subjects", "scenario", "visit", "kind", "arm", "versus");

    /** The fields by which a program picks a row. */
    private static final Map<String, List<String>> ROW_KEYS = Map.ofEntries(
            Map.entry("results.json estimates", ESTIMATE),
            Map.entry("results.json parameters", List.of("name", "index")),
            Map.entry("results.json tests", List.of("name")),
            Map.entry("results.json tippingPoints", List.of("scenario", "visit", "arm", "versus")),
            Map.entry("results.csv", ESTIMATE),
            Map.entry("ard.csv", List.of("group1", "group2", "group3", "group4", "variable", "context", "stat_name")),
            Map.entry("imputed.json columns", List.of("name", "dataType")),
            Map.entry("simulation.json estimates", SIMULATED),
            Map.entry("simulation.json tests", List.of("subjects", "name")),
            Map.entry("simulation.json replicates", List.of("subjects", "underNull")),
            Map.entry("simulation.json dropout", List.of("arm")),
            Map.entry("simulation.csv", SIMULATED));

    private final Set<String> lines = new HashSet<>();

    private Shape() {}

    static Set<String> ofFilesIn(Path folder) throws IOException {
        var shape = new Shape();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                shape.lines.add("file " + name);
                if (name.endsWith(".json")) {
                    shape.json(name, new ObjectMapper().readTree(file.toFile()));
                } else if (name.endsWith(".csv")) {
                    shape.csv(name, Files.readAllLines(file));
                }
            }
        }
        return shape.lines;
    }

    static Set<String> ofFields(JsonNode value) {
        var shape = new Shape();
        shape.fields("", value);
        return shape.lines;
    }

    private void json(String file, JsonNode root) {
        root.forEachEntry((key, value) -> {
            String section = file + " " + key;
            fields(section, value);
            if (ROW_KEYS.containsKey(section)) {
                value.forEach(row -> row(section, field -> label(row.path(field))));
            }
        });
    }

    /** A path alone says that the field is there, if only as null. */
    private void fields(String path, JsonNode value) {
        lines.add(path);
        if (!value.isNull()) {
            lines.add(path + ": " + value.getNodeType().name().toLowerCase(Locale.ROOT));
        }
        if (value.isIntegralNumber()) {
            lines.add(path + ": integer");
        }
        if (value.isArray()) {
            value.forEach(item -> fields(path + "[]", item));
        } else {
            value.forEachEntry((key, field) -> fields(path + "." + key, field));
        }
    }

    /** No label of a frozen plan has a comma, so splitting is enough. */
    private void csv(String file, List<String> text) {
        List<String> columns = List.of(text.get(0).split(",", -1));
        // Programs pick columns by position too, so new ones belong at the end.
        for (int count = 1; count <= columns.size(); count++) {
            lines.add(file + " begins " + String.join(",", columns.subList(0, count)));
        }
        if (ROW_KEYS.containsKey(file)) {
            for (String line : text.subList(1, text.size())) {
                String[] cells = line.split(",", -1);
                row(file, column -> columns.contains(column) ? cells[columns.indexOf(column)] : "");
            }
        }
    }

    private void row(String table, Function<String, String> cell) {
        lines.add(ROW_KEYS.get(table).stream()
                .map(cell)
                .map(label -> label.isEmpty() ? "-" : label)
                .collect(Collectors.joining(" / ", table + " / ", "")));
    }

    private static String label(JsonNode value) {
        return value.isArray()
                ? value.valueStream().map(JsonNode::asText).collect(Collectors.joining(" / "))
                : value.asText("");
    }
}
