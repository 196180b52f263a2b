package dev.lacuna.engine.family.growth;

/** The places in arrays that are by factor, by term or by entry of phi. */
final class GrowthIndex {
    /** The factors, eta_0 and eta_1. */
    static final int INTERCEPT = 0;

    static final int SLOPE = 1;
    static final int FACTORS = 2;

    /** The terms of z: the constant, whose coefficients are mu, and then the covariates, whose are Gamma. */
    static final int CONSTANT = 0;

    static final int FIRST_COVARIATE = 1;

    /** The entries of phi, which multiply w = (1, y, eta_0, eta_1). */
    static final int PHI_CONSTANT = 0;

    static final int PHI_OUTCOME = 1;
    static final int PHI_INTERCEPT = 2;
    static final int PHI_SLOPE = 3;
    static final int PHI_TERMS = 4;

    /** The visit whose loading is 1, and so gives the slope its unit. Only later loadings can be free. */
    static final int UNIT_VISIT = 1;

    private GrowthIndex() {}

    /** The entry of phi that multiplies a factor. */
    static int phiOf(int factor) {
        return PHI_INTERCEPT + factor;
    }
}
