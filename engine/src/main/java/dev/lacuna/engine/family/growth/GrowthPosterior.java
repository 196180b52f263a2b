package dev.lacuna.engine.family.growth;

import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.family.Posterior;
import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.plan.Covariance;
import dev.lacuna.engine.random.Rng;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The latent growth model's posterior. */
record GrowthPosterior(LatentGrowth model) implements Posterior {
    @Override
    public List<Label> labels() {
        return GrowthParameters.labels(model);
    }

    @Override
    public int drawSize() {
        return new GrowthDraw(model).size();
    }

    @Override
    public Chain chain(Rng rng) {
        return new GrowthChain(model, rng);
    }

    @Override
    public @Nullable Covariance covariance() {
        return null;
    }
}
