package dev.lacuna.io.plan;

import dev.lacuna.io.tree.Json;
import java.io.IOException;

/**
 * Writes a plan as JSON that {@link PlanReader} reads back to the same run. A key that means nothing to the plan's family
 * or method is left out, unless it departs from its default.
 */
public final class PlanWriter {
    private PlanWriter() {}

    public static byte[] write(PlanFile file) {
        return Json.document(json -> write(json, file));
    }

    /** Writes it as the next value of a larger document. */
    public static void write(Json json, PlanFile file) throws IOException {
        json.startObject();
        json.put("version", PlanFile.VERSION);
        DataKeys.write(json.key("data"), file.data());
        ModelKeys.write(json.key("model"), file.plan().model());
        InferenceKeys.write(json.key("inference"), file.plan());
        ScenarioKeys.write(json.key("scenarios"), file.plan());
        AnalysisKeys.write(json.key("analysis"), file.plan());
        TippingKeys.write(json.key("tippingPoints"), file.plan().tippingPoints());
        json.endObject();
    }
}
