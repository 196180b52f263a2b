package dev.lacuna.engine.family;

import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.trial.Trial;

/** A family that can be fitted again to each resample of the subjects. */
public interface RefittedFamily extends ModelFamily {
    RefittedModel refitted(Claims keys, Trial trial);
}
