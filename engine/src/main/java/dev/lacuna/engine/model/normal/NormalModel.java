package dev.lacuna.engine.model.normal;

import dev.lacuna.engine.impute.Completer;
import dev.lacuna.engine.impute.Imputer;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.model.ChainSampler;
import dev.lacuna.engine.model.Lazy;
import dev.lacuna.engine.model.Model;
import dev.lacuna.engine.model.Sampler;
import dev.lacuna.engine.model.sequential.ConjugatePrior;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.trial.Design;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;

/** The normal family's model of one trial. */
final class NormalModel implements Model {
    private final Trial trial;
    private final Design design;
    private final ConjugatePosterior posterior;
    private final Sampler sampler;
    private final Lazy<boolean[][]> removedByMcr = new Lazy<>(this::removedByMcr);

    NormalModel(Plan plan, Trial trial) {
        this.trial = trial;
        design = Design.of(trial, plan.model().covariates());
        var prior = ConjugatePrior.of(plan.model().prior(), trial.visitCount(), design.terms(), new ArrayList<>());
        posterior =
                new ConjugatePosterior(trial, design, prior, plan.inference().sampler() == Inference.Sampler.FDA);
        sampler = new ChainSampler(posterior, plan);
    }

    @Override
    public Sampler sampler() {
        return sampler;
    }

    @Override
    public Completer completer(MissingCells missing, List<Rule> rules) {
        return new NormalCompleter(trial, design, missing, rules, new Imputer(trial, removedByMcr));
    }

    private boolean[][] removedByMcr() {
        NormalDraw estimate = posterior.maximumLikelihood();
        var removed = new boolean[trial.arms().count()][];
        var effects = new double[trial.visitCount()];
        for (int arm = 0; arm < removed.length; arm++) {
            estimate.effects(design, trial.arms(), arm, effects);
            removed[arm] = Imputer.removedByMcr(effects, estimate.root);
        }
        return removed;
    }
}
