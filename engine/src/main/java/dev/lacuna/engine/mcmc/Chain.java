package dev.lacuna.engine.mcmc;

/** One Markov chain, with all its state. */
public interface Chain {

    /** One iteration. During burn-in it may tune its proposals. */
    void step(boolean tuning);

    /** Writes the current value of each reported parameter. */
    void parameters(double[] into);

    /** Writes what imputation needs of the current state. Called only straight after {@link #parameters}. */
    void draw(double[] into);

    /** Adds each subject's current weight, in a model that has them. */
    default void addWeights(double[] sums) {}
}
