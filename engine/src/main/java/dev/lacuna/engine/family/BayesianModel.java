package dev.lacuna.engine.family;

import dev.lacuna.engine.impute.Completion;
import dev.lacuna.engine.trial.Trial;

/** A model with a prior. */
public interface BayesianModel extends ImputationModel {
    /** @param iterations the fewest after burn-in, over all chains */
    record ChainDefaults(int burnIn, int thin, long iterations) {}

    ChainDefaults chainDefaults();

    /** @param fitted with only the outcomes that the fit may use */
    Posterior posterior(Trial fitted);

    /** How that posterior's draws complete the data. */
    Completion completion(Trial fitted, ChainSettings chains);

    String describePrior();

    /** To follow "chains of". */
    String describeSampler();
}
