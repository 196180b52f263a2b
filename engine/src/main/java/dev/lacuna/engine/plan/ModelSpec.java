package dev.lacuna.engine.plan;

/** The library's names for a plan's model. */
public final class ModelSpec {
    private ModelSpec() {}

    /** The families that {@link PlanBuilder#family} can choose. Inside the engine a family is a component. */
    public enum Family {
        NORMAL,
        T,
        SKEW_NORMAL,
        SKEW_T,
        BINARY,
        ORDINAL,
        LATENT_GROWTH,
        CROSSOVER
    }
}
