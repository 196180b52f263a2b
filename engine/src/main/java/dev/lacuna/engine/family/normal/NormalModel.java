package dev.lacuna.engine.family.normal;

import dev.lacuna.engine.family.ChainSampler;
import dev.lacuna.engine.family.Lazy;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.family.Sampler;
import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.family.sequential.ConjugatePrior;
import dev.lacuna.engine.fit.reml.Reml;
import dev.lacuna.engine.impute.Completer;
import dev.lacuna.engine.impute.Imputer;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;

/** The normal family's model of one trial. */
final class NormalModel implements Model {
    private final LinearModel model;
    private final Lazy<Reml> reml;
    private final Sampler sampler;
    private final Lazy<boolean[][]> removedByMcr;

    NormalModel(Plan plan, Trial fitted) {
        model = LinearModel.of(plan.model(), fitted);
        boolean bayesian = plan.inference().method() == Inference.Method.BAYES;
        reml = new Lazy<>(
                () -> bayesian ? model.remlForMcr() : model.reml(plan.model().covariance()));
        removedByMcr = new Lazy<>(() -> model.removedByMcr(reml.get()));
        if (bayesian) {
            var prior = ConjugatePrior.of(plan.model().prior(), model.visits(), model.design(), new ArrayList<>());
            boolean full = plan.inference().sampler() == Inference.Sampler.FDA;
            sampler = new ChainSampler(new NormalPosterior(model, prior, full), plan);
        } else {
            sampler = new RefitSampler(model, plan, reml);
        }
    }

    @Override
    public Sampler sampler() {
        return sampler;
    }

    @Override
    public Completer completer(OutcomeGrid observed, MissingCells missing, List<Rule> rules) {
        return new NormalCompleter(model, observed, missing, rules, new Imputer(model.trial(), removedByMcr));
    }
}
