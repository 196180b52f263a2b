package dev.lacuna.engine.mcmc;

import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.results.Warning;
import java.util.ArrayList;
import java.util.List;

/** Warns when chains have not converged or mixed. The first two thresholds are those of Vehtari et al. (2021). */
public final class Convergence {
    public static final double MOST_RHAT = 1.01;
    public static final int LEAST_ESS = 400;

    private Convergence() {}

    /** @param coefficientEss the least effective sample size of a coefficient */
    public static List<Warning> warnings(List<Parameter> parameters, double coefficientEss, int imputations) {
        Parameter worstRhat = null;
        Parameter worstEss = null;

        for (Parameter parameter : parameters) {
            if (parameter.rhat() > (worstRhat == null ? MOST_RHAT : worstRhat.rhat())) {
                worstRhat = parameter;
            }
            if (parameter.ess() < (worstEss == null ? LEAST_ESS : worstEss.ess())) {
                worstEss = parameter;
            }
        }
        var warnings = new ArrayList<Warning>();
        if (worstRhat != null) {
            warnings.add(warning("The chains disagree: split R-hat is " + Math.ceil(worstRhat.rhat() * 1000) / 1000
                    + " for " + name(worstRhat) + ", above " + MOST_RHAT
                    + ". Raise inference.burnIn and inference.iterations."));
        }
        if (worstEss != null) {
            warnings.add(warning("The effective sample size is " + (long) worstEss.ess() + " for " + name(worstEss)
                    + ", below " + LEAST_ESS + ". Raise inference.iterations."));
        }
        if (coefficientEss < imputations / 3.0) {
            warnings.add(warning("The " + imputations + " imputations rest on only " + (long) coefficientEss
                    + " effective draws of a coefficient, so their Monte Carlo errors are too small. Raise"
                    + " inference.thin."));
        }
        return warnings;
    }

    private static Warning warning(String message) {
        return new Warning(Warning.Code.CONVERGENCE, message);
    }

    private static String name(Parameter parameter) {
        return parameter.name() + "[" + String.join(", ", parameter.index()) + "]";
    }
}
