package dev.lacuna.engine.family.normal;

import dev.lacuna.engine.family.Deviance;
import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.family.Posterior;
import dev.lacuna.engine.family.continuous.ContinuousDeviance;
import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.family.continuous.NormalParameters;
import dev.lacuna.engine.family.sequential.ConjugatePrior;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.results.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The normal model's posterior.
 *
 * @param full whether the chain also holds the values after dropout
 */
record NormalPosterior(LinearModel model, ConjugatePrior prior, boolean full) implements Posterior {

    @Override
    public List<Label> labels() {
        return NormalParameters.labels(model);
    }

    @Override
    public int drawSize() {
        return model.emptyDraw().size();
    }

    @Override
    public Chain chain(Rng rng) {
        return model.isConjugate() ? new ConjugateChain(this, rng) : new TwoBlockChain(this, rng);
    }

    @Override
    public Optional<Deviance> deviance() {
        return Optional.of(new ContinuousDeviance(model, false, false));
    }

    /** With no prior scale, a hyperplane through too few complete cases has unbounded likelihood. */
    @Override
    public List<Warning> warnings() {
        OutcomeGrid outcome = model.trial().grid();
        var complete = new int[model.groups()];
        for (int i = 0; i < outcome.values().length; i++) {
            complete[model.groupOf(i)] += outcome.isComplete(i) ? 1 : 0;
        }
        int fewest = Arrays.stream(complete).min().orElseThrow();
        int needed = model.design().perVisit() - (model.groups() - 1) - prior.rank() + model.visits();
        if (fewest >= needed || new Cholesky(model.visits()).factor(prior.scale(), model.visits())) {
            return List.of();
        }
        return List.of(new Warning(
                Warning.Code.MODEL,
                "Only " + fewest + " subjects" + (model.byArm() ? " of one arm" : "")
                        + " were seen at every visit. With fewer than " + needed
                        + " the posterior is improper, though the chains did not show it. State model.prior.scale."));
    }

    int[] held() {
        return model.trial().grid().held(full);
    }
}
