package dev.lacuna.engine.method.likelihood;

import dev.lacuna.engine.family.LikelihoodFamily;
import dev.lacuna.engine.family.ModelFamily;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.method.InferenceMethod;
import dev.lacuna.engine.method.Procedure;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.trial.Trial;
import java.util.List;

/** The model is the analysis, under missing at random. Its keys are claimed by the family, whose fit it is. */
public final class Likelihood implements InferenceMethod {
    @Override
    public String name() {
        return "likelihood";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(InferenceKeys.IMPUTATIONS, InferenceKeys.SEED, InferenceKeys.DF);
    }

    @Override
    public boolean serves(ModelFamily family) {
        return family instanceof LikelihoodFamily;
    }

    @Override
    public String title() {
        return "Direct likelihood";
    }

    @Override
    public String headline(int imputations) {
        return "Likelihood, without imputation";
    }

    @Override
    public Procedure resolve(ModelFamily family, Claims keys, Trial trial) {
        return new Procedure.Direct(((LikelihoodFamily) family).likelihood(keys, trial));
    }
}
