package dev.lacuna.engine.plan;

/** What is done to a continuous outcome first. Estimates and deltas are then on that scale. */
public enum Transform {
    NONE,
    LOG
}
