package dev.lacuna.engine.plan;

/** The strategies that {@link Scenario#of} can choose. Inside the engine a strategy is a component. */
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
