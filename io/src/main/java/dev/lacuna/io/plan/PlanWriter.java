package dev.lacuna.io.plan;

import dev.lacuna.engine.key.Tree;
import dev.lacuna.io.data.DataSection;
import dev.lacuna.io.tree.Json;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Writes a plan as JSON that {@link PlanReader} reads back to the same run. */
public final class PlanWriter {
    private static final List<String> SECTIONS =
            List.of("data", "model", "inference", "scenarios", "analysis", "tippingPoints");

    private PlanWriter() {}

    public static byte[] write(PlanFile file) {
        return Json.document(json -> write(json, file));
    }

    /** Writes it as the next value of a larger document. */
    public static void write(Json json, PlanFile file) throws IOException {
        Map<String, Tree> written = PlanFile.KEYS
                .write(DataSection.settings(file.data(), file.shape())
                        .and(file.plan().settings()))
                .entries();
        Tree.Fields plan = Tree.Fields.NONE.with(PlanFile.VERSION_KEY.name(), new Tree.Whole(PlanFile.VERSION));
        for (String section : SECTIONS) {
            Tree keys = written.get(section);
            plan = keys == null ? plan : plan.with(section, keys);
        }
        json.tree(plan);
    }
}
