package dev.lacuna.engine.plan;

/** A covariance structure. A final H means a variance for each visit. */
public enum Covariance {
    /** Unstructured. */
    US,
    /** First-order autoregressive. */
    AR1,
    AR1H,
    /** Compound symmetry. */
    CS,
    CSH,
    /** Toeplitz. */
    TOEP,
    TOEPH,
    /** First-order ante-dependence. */
    AD,
    ADH
}
