package dev.lacuna.io.plan;

import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.plan.Tipping;
import dev.lacuna.io.tree.Json;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The list under {@code tippingPoints}. */
final class TippingKeys {
    private TippingKeys() {}

    static Optional<List<Tipping>> read(Value value) {
        return value.list(item -> request(item.section()));
    }

    static void write(Json json, List<Tipping> requests) throws IOException {
        json.startList();
        for (Tipping request : requests) {
            json.startObject();
            json.put("scenario", request.scenario());
            json.put("visit", request.visit());
            json.put("grid", request.grid());
            json.endObject();
        }
        json.endList();
    }

    private static Optional<Tipping> request(Section section) {
        var request = new Tipping(
                section.require("scenario").name().orElse(""),
                section.require("visit").label().orElse(""),
                section.get("grid").integer().orElse(null));
        return section.finish() ? Optional.of(request) : Optional.empty();
    }
}
