package dev.lacuna.engine.key;

/**
 * The rules under which a run was accepted. A stored run keeps its own, so that its batches mean what they did and its
 * completed data sets stay those that were analysed. Each release that changes either adds one.
 */
public enum Edition {
    /** Lacuna 0.1. */
    FIRST,
    /** Lacuna 0.2. */
    SECOND;

    public static final Edition CURRENT = SECOND;
}
