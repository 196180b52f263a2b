package dev.lacuna.engine.family;

import dev.lacuna.engine.trial.Trial;

/** A model whose draws are its fits to samples of the subjects. */
public interface RefittedModel extends ImputationModel {
    /** @param fitted with only the outcomes that the fit may use */
    Refits refits(Trial fitted);
}
