package dev.lacuna.io.plan;

import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.plan.Response;
import dev.lacuna.io.tree.Json;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The keys of a {@code response}. */
final class ResponseKeys {
    private ResponseKeys() {}

    static Optional<Response> read(Value value) {
        Section section = value.section();
        var response = new Response(
                section.get("atLeast").number().orElse(null),
                section.get("atMost").number().orElse(null),
                section.get("levels").list(Value::label).orElse(null),
                percent(section));
        return section.finish() ? Optional.of(response) : Optional.empty();
    }

    static void put(Json json, @Nullable Response response) throws IOException {
        if (response == null) {
            return;
        }
        json.key("response").startObject();
        json.put("atLeast", response.atLeast());
        json.put("atMost", response.atMost());
        json.put("levels", response.levels());
        Response.Percent percent = response.percent();
        if (percent != null) {
            json.put(percent.outcomeIsChange() ? "percentOf" : "percentChangeFrom", percent.baseline());
        }
        json.endObject();
    }

    private static Response.@Nullable Percent percent(Section section) {
        Optional<String> ofChange = section.get("percentOf").name();
        Value from = section.get("percentChangeFrom");
        if (ofChange.isEmpty()) {
            return from.name()
                    .map(column -> new Response.Percent(column, false))
                    .orElse(null);
        }
        if (!from.isAbsent()) {
            from.refuse(
                    "is for an outcome that is the raw value, and percentOf for one that is a change. Give only one.");
        }
        return new Response.Percent(ofChange.get(), true);
    }
}
