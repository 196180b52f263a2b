package dev.lacuna.formats.plan;

import dev.lacuna.engine.plan.AnalysisSpec;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.formats.text.Spelling;
import dev.lacuna.formats.tree.Json;
import dev.lacuna.formats.tree.Section;
import dev.lacuna.formats.tree.Value;
import java.io.IOException;

/** The keys under {@code analysis}. */
final class AnalysisKeys {
    private AnalysisKeys() {}

    static void read(Section analysis, PlanBuilder plan) {
        analysis.get("model").choice(AnalysisSpec.Kind.values()).ifPresent(plan::analysisModel);
        analysis.get("covariates").list(Value::name).ifPresent(plan::analysisCovariates);
        ResponseKeys.read(analysis.get("response")).ifPresent(plan::analysisResponse);
        analysis.get("lsMeans").choice(AnalysisSpec.LsMeans.values()).ifPresent(plan::lsMeans);
        analysis.get("alpha").number().ifPresent(plan::alpha);
        analysis.get("alternative").choice(AnalysisSpec.Alternative.values()).ifPresent(plan::alternative);
        analysis.get("comparators")
                .list(item -> item.choice(AnalysisSpec.Comparator.values()))
                .ifPresent(plan::comparators);
        analysis.finish();
    }

    static void write(Json json, AnalysisSpec analysis) throws IOException {
        json.startObject();
        json.put("model", analysis.model());
        json.put("covariates", analysis.covariates());
        ResponseKeys.put(json, analysis.response());
        json.put("lsMeans", analysis.lsMeans());
        json.put("alpha", analysis.alpha());
        json.put("alternative", analysis.alternative());
        if (!analysis.comparators().isEmpty()) {
            json.put(
                    "comparators",
                    analysis.comparators().stream().map(Spelling::of).toList());
        }
        json.endObject();
    }
}
