package dev.lacuna.engine.plan;

/** What a subject's outcomes follow after the event. */
public enum Strategy {
    /** Missing at random. */
    MAR,
    /** Jump to reference. */
    J2R,
    /** Copy reference. */
    CR,
    /** Copy increments in reference. */
    CIR,
    /** Last mean carried forward. */
    LMCF,
    /** Extended copy reference. */
    ECR,
    /** Modified copy reference. */
    MCR
}
