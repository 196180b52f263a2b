package dev.lacuna.engine.fit.reml;

import org.ejml.data.DMatrixRMaj;

/**
 * w, the covariance of the estimate of theta, and what it gives for Sigma's entries by the delta method.
 *
 * @param matrix by parameter and parameter, those of all groups being numbered as {@link Reml#indexOf} says
 */
record ThetaCovariance(Reml fit, DMatrixRMaj matrix) {

    /**
     * The covariance of two of a group's entries: the sum of w_rs (dSigma_first / dtheta_r) (dSigma_second / dtheta_s).
     */
    double ofEntries(int group, int first, int second) {
        Structure structure = fit.structure;
        double[] theta = fit.theta[group];
        int[] left = structure.parametersOf(first);
        int[] right = structure.parametersOf(second);
        double sum = 0;
        for (int u = 0; u < left.length; u++) {
            double derivative = structure.derivative(first, theta, u);
            for (int v = 0; v < right.length; v++) {
                sum += derivative * within(group, left[u], right[v]) * structure.derivative(second, theta, v);
            }
        }
        return sum;
    }

    /** The sum of w_rs times an entry's second derivative by theta_r and theta_s. */
    double weightedSecondDerivative(int group, int entry) {
        int[] parameters = fit.structure.parametersOf(entry);
        double sum = 0;
        for (int u = 0; u < parameters.length; u++) {
            for (int v = 0; v < parameters.length; v++) {
                sum += within(group, parameters[u], parameters[v])
                        * fit.structure.derivative(entry, fit.theta[group], u, v);
            }
        }
        return sum;
    }

    private double within(int group, int first, int second) {
        return matrix.get(fit.indexOf(group, first), fit.indexOf(group, second));
    }
}
