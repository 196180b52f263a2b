package dev.lacuna.engine.results;

/** An observed value less its fitted one, which includes the subject's own effect. For plots. */
public record Residual(double fitted, double residual) {}
