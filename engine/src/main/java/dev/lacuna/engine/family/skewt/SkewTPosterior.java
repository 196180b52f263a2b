package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.family.Deviance;
import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.family.Posterior;
import dev.lacuna.engine.family.continuous.ContinuousDeviance;
import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.random.Rng;
import java.util.List;
import java.util.Optional;

/** A t or skew model's posterior. */
record SkewTPosterior(SkewT model) implements Posterior {
    @Override
    public List<Label> labels() {
        return SkewTChain.labels(model);
    }

    @Override
    public int drawSize() {
        return new SkewTDraw(model).size();
    }

    @Override
    public Chain chain(Rng rng) {
        return new SkewTChain(model, rng, RegressionStep::new);
    }

    @Override
    public Optional<Deviance> deviance() {
        return Optional.of(new ContinuousDeviance(model.normal(), model.skewed(), model.heavy()));
    }

    @Override
    public List<String> weightedSubjects() {
        return model.heavy() ? model.normal().trial().subjects() : List.of();
    }
}
