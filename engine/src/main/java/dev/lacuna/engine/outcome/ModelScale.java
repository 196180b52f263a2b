package dev.lacuna.engine.outcome;

/** The scale on which a model has the outcome, and so that of its deltas. */
public enum ModelScale {
    MEASURED(""),
    LOG(" on the log scale"),
    /** That of a normal value from which categories are cut. */
    LATENT(" latent SD");

    private final String deltaUnit;

    ModelScale(String deltaUnit) {
        this.deltaUnit = deltaUnit;
    }

    /** What a report calls the outcome. */
    public String name(Outcome outcome) {
        return (this == LOG ? "log " : "") + outcome.name();
    }

    /** To follow a delta's size. */
    public String deltaUnit() {
        return deltaUnit;
    }

    /** To follow "a delta is in". */
    public String units(Outcome outcome) {
        return this == LATENT ? "SDs of the latent scale" : "the units of " + name(outcome);
    }
}
