package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.family.Posterior;
import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.plan.Covariance;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.results.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A probit model's posterior. A draw is the parameters, then each incomplete subject's latent values. */
record ProbitPosterior(Probit model) implements Posterior {
    @Override
    public List<Label> labels() {
        return ProbitChain.labels(model);
    }

    @Override
    public int drawSize() {
        return model.emptyState().size() + model.trial().grid().incomplete().length * model.visits();
    }

    @Override
    public Chain chain(Rng rng) {
        return new ProbitChain(model, rng);
    }

    @Override
    public @Nullable Covariance covariance() {
        return null;
    }

    @Override
    public List<Warning> warnings() {
        return new ProbitCheck(model).warnings();
    }
}
