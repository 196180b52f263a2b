package dev.lacuna.engine.model.normal;

import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.model.Deviance;
import dev.lacuna.engine.model.Label;
import dev.lacuna.engine.model.Posterior;
import dev.lacuna.engine.model.sequential.ConjugatePrior;
import dev.lacuna.engine.random.Rng;
import java.util.List;
import java.util.Optional;

/**
 * The normal model's posterior.
 *
 * @param full whether the chain also holds the values after dropout
 */
record NormalPosterior(Mmrm model, ConjugatePrior prior, boolean full) implements Posterior {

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

    /** How many of a subject's visits the chain holds. */
    int held(int subject) {
        return full ? model.visits() : model.trial().outcome().visitsBeforeDropout(subject);
    }
}
