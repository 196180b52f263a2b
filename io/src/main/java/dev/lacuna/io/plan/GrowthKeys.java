package dev.lacuna.io.plan;

import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.plan.Growth;
import dev.lacuna.io.tree.Json;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The keys of the latent growth family, under {@code model} and {@code model.prior.growth}. */
final class GrowthKeys {
    private static final String PAPER = "paper";

    private GrowthKeys() {}

    static Growth read(Section model, Growth.@Nullable StatedPrior prior) {
        return new Growth(
                model.get("loadings").choice(Growth.Loadings.values()).orElse(null),
                model.get("dropout").choice(Growth.Dropout.values()).orElse(null),
                model.get("times").list(Value::number).orElse(null),
                prior);
    }

    static void put(Json json, Growth growth) throws IOException {
        json.put("loadings", growth.loadings());
        json.put("dropout", growth.dropout());
        if (growth.times() != null) {
            json.key("times").numbers(growth.times());
        }
    }

    static Growth.@Nullable StatedPrior readPrior(Value value) {
        Growth.StatedPrior paper = Growth.StatedPrior.PAPER;
        if (!value.isMapping()) {
            if (!value.isAbsent() && !value.is(PAPER)) {
                value.refuse("must be " + PAPER + ", or keys and values.");
            }
            return value.is(PAPER) ? paper : null;
        }
        Section section = value.section();
        var prior = new Growth.StatedPrior(
                section.get("loadingVariance").number().orElse(paper.loadingVariance()),
                section.get("residualShape").number().orElse(paper.residualShape()),
                section.get("residualScale").number().orElse(paper.residualScale()),
                section.get("factorMean").list(Value::number).orElse(paper.factorMean()),
                section.get("factorVariance").number().orElse(paper.factorVariance()),
                section.get("effectMean").number().orElse(paper.effectMean()),
                section.get("effectVariance").number().orElse(paper.effectVariance()),
                section.get("covarianceDf").number().orElse(paper.covarianceDf()),
                section.get("covarianceScale").number().orElse(paper.covarianceScale()),
                section.get("dropoutMean").list(Value::number).orElse(paper.dropoutMean()),
                section.get("dropoutVariance").number().orElse(paper.dropoutVariance()));
        section.finish();
        return prior;
    }

    static void write(Json json, Growth.StatedPrior prior) throws IOException {
        json.startObject();
        json.put("loadingVariance", prior.loadingVariance());
        json.put("residualShape", prior.residualShape());
        json.put("residualScale", prior.residualScale());
        json.key("factorMean").numbers(prior.factorMean());
        json.put("factorVariance", prior.factorVariance());
        json.put("effectMean", prior.effectMean());
        json.put("effectVariance", prior.effectVariance());
        json.put("covarianceDf", prior.covarianceDf());
        json.put("covarianceScale", prior.covarianceScale());
        json.key("dropoutMean").numbers(prior.dropoutMean());
        json.put("dropoutVariance", prior.dropoutVariance());
        json.endObject();
    }
}
