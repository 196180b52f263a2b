package dev.lacuna.engine.method;

import dev.lacuna.engine.family.ImputationModel;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.plan.DfRule;
import dev.lacuna.engine.plan.Imputations;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.pool.Rubin;
import dev.lacuna.engine.pool.Spread;
import java.util.List;

/** What the methods that pool by Rubin's rules share. */
public record RubinsRules(Imputations imputations, long seed, DfRule df) {
    public static RubinsRules claim(Claims keys, ImputationModel model) {
        return new RubinsRules(
                keys.get(InferenceKeys.IMPUTATIONS, new Imputations.Count(model.defaultImputations())),
                keys.get(InferenceKeys.SEED),
                keys.among(InferenceKeys.DF, List.of(DfRule.BARNARD_RUBIN, DfRule.RUBIN), InferenceKeys.METHOD));
    }

    public Pooled pool(Spread spread, double completeDf) {
        return Rubin.pool(spread, completeDf, df);
    }

    public String describeVariance(ImputationModel model) {
        String anchored =
                " Under a reference-based strategy this variance is information-anchored: the missing outcomes cost about as much information as under MAR. It is then larger than the estimate’s variance in repeated trials.";
        return "Rubin’s rules, with " + (df == DfRule.RUBIN ? "Rubin’s" : "Barnard and Rubin’s")
                + " degrees of freedom." + (model.ownAssumption().isPresent() ? "" : anchored);
    }
}
