package dev.lacuna.engine.plan;

/** The alternative hypothesis about arm minus reference. */
public enum Alternative {
    TWO_SIDED,
    LESS,
    GREATER
}
