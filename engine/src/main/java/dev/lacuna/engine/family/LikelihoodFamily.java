package dev.lacuna.engine.family;

import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.trial.Trial;

/** A family whose likelihood gives the estimates, with no completed data. */
public interface LikelihoodFamily extends ModelFamily {
    DirectModel likelihood(Claims keys, Trial trial);
}
