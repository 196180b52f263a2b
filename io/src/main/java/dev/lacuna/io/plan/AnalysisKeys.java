package dev.lacuna.io.plan;

import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.plan.AnalysisSpec;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.text.Spelling;
import dev.lacuna.io.tree.Json;
import java.io.IOException;
import java.util.List;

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

    static void write(Json json, Plan plan) throws IOException {
        AnalysisSpec analysis = plan.analysis();
        // A crossover's model is its analysis.
        boolean byVisit = plan.model().family() != ModelSpec.Family.CROSSOVER;
        json.startObject();
        if (byVisit || analysis.model() != AnalysisSpec.Kind.ANCOVA) {
            json.put("model", analysis.model());
        }
        if (byVisit || !List.of().equals(analysis.covariates())) {
            json.put("covariates", analysis.covariates());
        }
        ResponseKeys.put(json, analysis.response());
        if ((byVisit && analysis.model() == AnalysisSpec.Kind.ANCOVA)
                || analysis.lsMeans() != AnalysisSpec.LsMeans.COUNTERFACTUAL) {
            json.put("lsMeans", analysis.lsMeans());
        }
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
