package dev.lacuna.engine.simulate;

/** A subject's own intercept and slope, as departures from some mean. */
record GrowthFactors(double intercept, double slope) {
    static final GrowthFactors NONE = new GrowthFactors(0, 0);

    /** Of a curve by visit. The slope's loadings start with 0 and 1, so the first two visits determine both. */
    static GrowthFactors ofCurve(double[] means) {
        return new GrowthFactors(means[0], means[1] - means[0]);
    }

    GrowthFactors plus(GrowthFactors other) {
        return new GrowthFactors(intercept + other.intercept, slope + other.slope);
    }

    GrowthFactors minus(GrowthFactors other) {
        return new GrowthFactors(intercept - other.intercept, slope - other.slope);
    }
}
