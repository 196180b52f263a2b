package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.family.ModelFamily;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.method.InferenceMethod;
import dev.lacuna.engine.method.Procedure;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.trial.Trial;
import java.util.List;

/** Pareek, Das and Mukhopadhyay's way to fit a crossover trial. No other family has it. */
public final class MonteCarloEmMethod implements InferenceMethod {
    @Override
    public String name() {
        return "mcem";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(InferenceKeys.IMPUTATIONS, InferenceKeys.SEED);
    }

    @Override
    public boolean serves(ModelFamily family) {
        return family instanceof CrossoverFamily;
    }

    @Override
    public String title() {
        return "Monte Carlo EM";
    }

    @Override
    public String headline(int imputations) {
        return title();
    }

    @Override
    public Procedure resolve(ModelFamily family, Claims keys, Trial trial) {
        return new Procedure.Direct(new CrossoverModel(keys, trial, true));
    }
}
