package dev.lacuna.io.plan;

import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.plan.Imputations;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.io.tree.Json;
import java.io.IOException;
import java.util.Optional;

/** The keys under {@code inference}. */
final class InferenceKeys {
    private InferenceKeys() {}

    static void read(Section inference, PlanBuilder plan) {
        inference.get("method").choice(Inference.Method.values()).ifPresent(plan::method);
        imputations(inference.get("imputations")).ifPresent(plan::imputations);
        inference.get("seed").longInteger().ifPresent(plan::seed);
        inference.get("chains").integer().ifPresent(plan::chains);
        inference.get("burnIn").integer().ifPresent(plan::burnIn);
        inference.get("thin").integer().ifPresent(plan::thin);
        inference.get("iterations").longInteger().ifPresent(plan::iterations);
        inference.get("sampler").choice(Inference.Sampler.values()).ifPresent(plan::sampler);
        inference.get("resampling").choice(Inference.Resampling.values()).ifPresent(plan::resampling);
        inference.get("df").choice(Inference.Df.values()).ifPresent(plan::df);
        inference.finish();
    }

    static void write(Json json, Plan plan) throws IOException {
        Inference inference = plan.inference();
        json.startObject();
        json.put("method", inference.method());
        if (inference.imputations() instanceof Imputations.Precision precision) {
            json.key("imputations").startObject();
            json.put("mcse", precision.mcse());
            json.put("max", precision.most());
            json.endObject();
        } else if (inference.imputations() != null) {
            json.put("imputations", inference.imputations().most());
        }
        if (inference.imputations() != null || inference.seed() != Inference.DEFAULT_SEED) {
            json.put("seed", inference.seed());
        }
        json.put("chains", inference.chains());
        json.put("burnIn", inference.burnIn());
        json.put("thin", inference.thin());
        json.put("iterations", inference.iterations());
        if (plan.model().family() != ModelSpec.Family.LATENT_GROWTH || inference.sampler() != Inference.Sampler.MDA) {
            json.put("sampler", inference.sampler());
        }
        json.put("resampling", inference.resampling());
        json.put("df", inference.df());
        json.endObject();
    }

    private static Optional<Imputations> imputations(Value value) {
        if (!value.isMapping()) {
            return value.integer().map(Imputations.Count::new);
        }
        Section section = value.section();
        var precision = new Imputations.Precision(
                section.require("mcse").number().orElse(Double.NaN),
                section.get("max").integer().orElse(Imputations.Precision.DEFAULT_MOST));
        return section.finish() ? Optional.of(precision) : Optional.empty();
    }
}
