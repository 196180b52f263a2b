package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.family.BayesianFamily;
import dev.lacuna.engine.family.BayesianModel;
import dev.lacuna.engine.family.sequential.WishartPrior;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.trial.Trial;
import java.util.List;

/**
 * The t, skew-normal and skew-t families.
 *
 * @param heavy whether its tails are those of a t
 */
public record SkewTFamily(String name, boolean skewed, boolean heavy) implements BayesianFamily {
    public static final SkewTFamily T = new SkewTFamily("t", false, true);
    public static final SkewTFamily SKEW_NORMAL = new SkewTFamily("skew-normal", true, false);
    public static final SkewTFamily SKEW_T = new SkewTFamily("skew-t", true, true);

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
        return new SkewTModel(this, keys, trial);
    }
}
