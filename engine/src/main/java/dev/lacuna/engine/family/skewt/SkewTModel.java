package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.family.ChainSampler;
import dev.lacuna.engine.family.Deviance;
import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.family.Lazy;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.family.Posterior;
import dev.lacuna.engine.family.Sampler;
import dev.lacuna.engine.family.continuous.ContinuousDeviance;
import dev.lacuna.engine.impute.Completer;
import dev.lacuna.engine.impute.Imputer;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.random.Rng;
import java.util.List;
import java.util.Optional;

/** A t or skew family's model of one trial. */
final class SkewTModel implements Model, Posterior {
    private final SkewT model;
    private final Sampler sampler;
    private final Lazy<boolean[][]> removedByMcr;

    SkewTModel(SkewT model, Plan plan) {
        this.model = model;
        sampler = new ChainSampler(this, plan);
        removedByMcr =
                new Lazy<>(() -> model.normal().removedByMcr(model.normal().remlForMcr()));
    }

    @Override
    public Sampler sampler() {
        return sampler;
    }

    @Override
    public Completer completer(OutcomeGrid observed, MissingCells missing, List<Rule> rules) {
        return new SkewTCompleter(
                model, observed, missing, rules, new Imputer(model.normal().trial(), removedByMcr));
    }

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
