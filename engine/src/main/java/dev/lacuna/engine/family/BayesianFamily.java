package dev.lacuna.engine.family;

import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.trial.Trial;

/** A family whose posterior Markov chains can explore. */
public interface BayesianFamily extends ModelFamily {
    BayesianModel bayesian(Claims keys, Trial trial);
}
