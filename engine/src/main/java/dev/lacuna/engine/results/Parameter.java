package dev.lacuna.engine.results;

import java.util.List;

/** One parameter of the imputation model. For a Bayesian fit, estimate and se are the posterior mean and SD. */
public record Parameter(
        String name,
        List<String> index,
        double estimate,
        double se,
        double lower,
        double upper,
        double mcse,
        double ess,
        double rhat) {

    public Parameter {
        index = List.copyOf(index);
    }
}
