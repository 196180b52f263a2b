package dev.lacuna.engine.plan;

/** The library's names for a plan's inference. */
public final class Inference {
    private Inference() {}

    /** The methods that {@link PlanBuilder#method} can choose. Inside the engine a method is a component. */
    public enum Method {
        BAYES,
        APPROXIMATE_BAYES,
        BOOTSTRAP_ML,
        CONDITIONAL_MEAN,
        LIKELIHOOD,
        MCEM
    }
}
