package dev.lacuna.engine.impute;

import dev.lacuna.engine.input.FitException;

/** The arms' effects at one estimate of the parameters, which all of a fit's draws share. It is made when first needed. */
@FunctionalInterface
public interface PointEstimate {
    /**
     * @param effects by visit, the subject's mean in their own arm less that in its reference
     * @param root their covariance as T: lower triangular with inverse(Sigma) = T'T
     */
    record OfSubject(double[] effects, double[][] root) {}

    /** @throws FitException if there is no estimate */
    OfSubject of(int subject);
}
