package dev.lacuna.engine.family.growth;

import dev.lacuna.engine.family.BayesianFamily;
import dev.lacuna.engine.family.BayesianModel;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.trial.Trial;
import java.util.List;

/** The latent growth family. */
public final class GrowthFamily implements BayesianFamily {
    @Override
    public String name() {
        return "latent-growth";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(
                ModelKeys.COVARIATES,
                ModelKeys.TRANSFORM,
                ModelKeys.LOG_COVARIATES,
                StatedGrowthPrior.KEY,
                GrowthSettings.LOADINGS,
                GrowthSettings.DROPOUT,
                GrowthSettings.TIMES);
    }

    @Override
    public boolean needsArms() {
        return false;
    }

    @Override
    public List<String> keyParameters() {
        return List.of("growth", "dropout");
    }

    @Override
    public BayesianModel bayesian(Claims keys, Trial trial) {
        return new GrowthModel(keys, trial);
    }
}
