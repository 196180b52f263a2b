package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.family.ChainSampler;
import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.family.Lazy;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.family.Posterior;
import dev.lacuna.engine.family.Sampler;
import dev.lacuna.engine.impute.Completer;
import dev.lacuna.engine.impute.Imputer;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.Covariance;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.results.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The probit family's model of one trial. */
final class ProbitModel implements Model, Posterior {
    private final Probit model;
    private final Sampler sampler;
    private final Lazy<boolean[][]> removedByMcr;

    ProbitModel(Probit model, Plan plan) {
        this.model = model;
        sampler = new ChainSampler(this, plan);
        removedByMcr = new Lazy<>(() -> {
            ProbitState estimate = model.emptyState();
            estimate.read(ChainSampler.pilotMean(this, plan), 0);
            return estimate.normal.removedByMcr(model.design(), model.trial().arms());
        });
    }

    @Override
    public Sampler sampler() {
        return sampler;
    }

    @Override
    public Completer completer(OutcomeGrid observed, MissingCells missing, List<Rule> rules) {
        return new ProbitCompleter(model, observed, missing, rules, new Imputer(model.trial(), removedByMcr));
    }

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
