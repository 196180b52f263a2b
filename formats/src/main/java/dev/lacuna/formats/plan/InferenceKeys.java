package dev.lacuna.formats.plan;

import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.formats.tree.Json;
import dev.lacuna.formats.tree.Section;
import java.io.IOException;

/** The keys under {@code inference}. */
final class InferenceKeys {
    private InferenceKeys() {}

    static void read(Section inference, PlanBuilder plan) {
        inference.get("method").choice(Inference.Method.values()).ifPresent(plan::method);
        inference.get("imputations").integer().ifPresent(plan::imputations);
        inference.get("seed").longInteger().ifPresent(plan::seed);
        inference.get("chains").integer().ifPresent(plan::chains);
        inference.get("burnIn").integer().ifPresent(plan::burnIn);
        inference.get("thin").integer().ifPresent(plan::thin);
        inference.get("iterations").longInteger().ifPresent(plan::iterations);
        inference.get("sampler").choice(Inference.Sampler.values()).ifPresent(plan::sampler);
        inference.get("df").choice(Inference.Df.values()).ifPresent(plan::df);
        inference.finish();
    }

    static void write(Json json, Inference inference) throws IOException {
        json.startObject();
        json.put("method", inference.method());
        json.put("imputations", inference.imputations());
        json.put("seed", inference.seed());
        json.put("chains", inference.chains());
        json.put("burnIn", inference.burnIn());
        json.put("thin", inference.thin());
        json.put("iterations", inference.iterations());
        json.put("sampler", inference.sampler());
        json.put("df", inference.df());
        json.endObject();
    }
}
