package dev.lacuna.engine.plan;

/** Monotone or full data augmentation; for the probit model also three ways to accept its proposals. */
public enum SamplerKind {
    MDA("monotone data augmentation"),
    FDA("full data augmentation"),
    JOINT("monotone data augmentation, accepting proposals for all visits at once"),
    SEQUENTIAL("monotone data augmentation, accepting proposals visit by visit"),
    MARGINAL("monotone data augmentation, accepting proposals with the coefficients integrated out");

    private final String words;

    SamplerKind(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
