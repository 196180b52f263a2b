package dev.lacuna.engine.family.probit;

/** Moves the coefficients A and the correlation R, given the latent values. */
interface ParameterStep {

    /** Returns the share of its proposals that were accepted. */
    double update(boolean tuning);
}
