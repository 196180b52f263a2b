package dev.lacuna.engine.family;

/** -2 times the log-likelihood of the observed data. It may have state, so each thread needs its own. */
public interface Deviance {

    /** @param parameters as a chain reports them */
    double at(double[] parameters);

    /** Roughly what one evaluation costs: the count of observed values. */
    int work();
}
