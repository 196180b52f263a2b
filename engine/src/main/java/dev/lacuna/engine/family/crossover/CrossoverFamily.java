package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.family.DirectModel;
import dev.lacuna.engine.family.LikelihoodFamily;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.trial.Trial;
import java.util.List;
import java.util.Optional;

/** The crossover family. */
public final class CrossoverFamily implements LikelihoodFamily {
    @Override
    public String name() {
        return "crossover";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(ModelKeys.TRANSFORM, SimplerAnalysis.KEY);
    }

    @Override
    public boolean isEstimatedByVisit() {
        return false;
    }

    @Override
    public Optional<String> sourceOfTests() {
        return Optional.of(
                "Tests of effects, AIC and BIC are by maximum likelihood, with independent errors and no small-sample correction");
    }

    @Override
    public Optional<String> hypothesis(String test) {
        return Optional.ofNullable(
                switch (test) {
                    case "treatment" -> "No effect of treatment";
                    case "period" -> "No effect of period";
                    case "measure" -> "No difference between responses";
                    default -> null;
                });
    }

    @Override
    public DirectModel likelihood(Claims keys, Trial trial) {
        return new CrossoverModel(keys, trial, false);
    }
}
