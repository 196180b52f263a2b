package dev.lacuna.engine.plan;

/** The rule for degrees of freedom: two for Rubin's rules, and two for a likelihood. */
public enum DfRule {
    BARNARD_RUBIN,
    RUBIN,
    KENWARD_ROGER,
    SATTERTHWAITE
}
