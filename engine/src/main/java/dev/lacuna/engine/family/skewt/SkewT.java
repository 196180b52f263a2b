package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.family.sequential.ConjugatePrior;

/**
 * The model y_i = alpha x_i + Z_i eta + psi W_i + N(0, Sigma) / sqrt(d_i), with W_i = |N(0, 1/d_i)| and
 * d_i ~ Gamma(nu/2, nu/2).
 *
 * @param skewed whether it has psi and W
 * @param heavy whether it has nu and d
 * @param prior its scale is that of a fixed inverse-Wishart
 * @param halfT the scale a0 of Huang and Wand's prior; 0 for the fixed one
 * @param full whether the chain also holds the values after dropout
 */
record SkewT(LinearModel normal, boolean skewed, boolean heavy, ConjugatePrior prior, double halfT, boolean full) {

    int visits() {
        return normal.visits();
    }

    /** k: how many terms W adds to each visit's regression. */
    int skewingTerms() {
        return skewed ? 1 : 0;
    }
}
