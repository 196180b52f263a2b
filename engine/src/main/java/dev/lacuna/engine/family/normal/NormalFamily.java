package dev.lacuna.engine.family.normal;

import dev.lacuna.engine.family.BayesianFamily;
import dev.lacuna.engine.family.BayesianModel;
import dev.lacuna.engine.family.DirectModel;
import dev.lacuna.engine.family.LikelihoodFamily;
import dev.lacuna.engine.family.RefittedFamily;
import dev.lacuna.engine.family.RefittedModel;
import dev.lacuna.engine.family.sequential.WishartPrior;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.trial.Trial;
import java.util.List;

/** The mixed model for repeated measures: y_i ~ N(alpha x_i + Z_i eta, Sigma). */
public final class NormalFamily implements BayesianFamily, RefittedFamily, LikelihoodFamily {
    @Override
    public String name() {
        return "normal";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(
                ModelKeys.COVARIATES,
                ModelKeys.COMMON_COVARIATES,
                ModelKeys.COVARIANCE,
                ModelKeys.COVARIANCE_BY_ARM,
                ModelKeys.TRANSFORM,
                ModelKeys.LOG_COVARIATES,
                WishartPrior.DF,
                WishartPrior.SCALE,
                WishartPrior.PRECISION,
                WishartPrior.MEAN,
                InferenceKeys.SAMPLER);
    }

    @Override
    public BayesianModel bayesian(Claims keys, Trial trial) {
        return new BayesianNormal(keys, trial);
    }

    @Override
    public RefittedModel refitted(Claims keys, Trial trial) {
        return new RefittedNormal(keys, trial);
    }

    @Override
    public DirectModel likelihood(Claims keys, Trial trial) {
        return new DirectNormal(keys, trial);
    }
}
