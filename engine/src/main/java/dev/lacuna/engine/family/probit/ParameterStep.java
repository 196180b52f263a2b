package dev.lacuna.engine.family.probit;

/** Draws the coefficients and the correlation, given the latent values. */
interface ParameterStep {

    /** Returns the share of its proposals that were accepted. */
    double update(boolean tuning);
}
