package dev.lacuna.engine.fit.reml;

import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;

/**
 * Inference that allows for an estimated covariance: Satterthwaite's df, and Kenward and Roger's (1997) covariance of
 * the coefficients. As in SAS, the covariance of theta comes from the observed information. With V_r the derivative
 * of V by theta_r, P_r = X'inverse(V) V_r inverse(V)X.
 */
public final class SmallSample {
    /** The P_r together may take 400 MB. */
    private static final long MOST_VALUES = 50_000_000;

    private final Reml fit;
    private final Structure structure;
    private final int visits;
    private final int size;
    private final int count;
    private final double[][][] phiP;
    private final double[][] thetaCovariance;

    /** @throws FitException if the estimate is not a strict maximum, or the model is too large */
    public SmallSample(Reml fit, int visits) {
        this.fit = fit;
        this.visits = visits;
        structure = fit.structure;
        size = fit.beta.length;
        count = fit.parameterCount();
        if ((long) count * size * size > MOST_VALUES) {
            throw new FitException("The model is too large for small-sample inference: " + count
                    + " covariance parameters and " + size + " coefficients. Use a simpler model.covariance.");
        }
        phiP = new double[count][size][size];
        var scores = new double[count][size];
        fit.data.patterns().forEach(pattern -> addDerivatives(pattern, scores));
        for (int r = 0; r < count; r++) {
            Matrices.addScaled(scores[r], -1, Matrices.multiply(phiP[r], fit.beta), size);
            phiP[r] = Matrices.multiply(fit.phi, phiP[r]);
        }
        var factor = new Cholesky(count);
        if (!factor.factor(information(scores), count)) {
            throw new FitException("The REML estimate is not a strict maximum, so it has no standard errors.");
        }
        thetaCovariance = new double[count][count];
        factor.invert(thetaCovariance, count);
    }

    /** Adds a pattern's share of each P_r, and of X'inverse(V) V_r inverse(V) y. */
    private void addDerivatives(Pattern pattern, double[][] scores) {
        int m = pattern.visits.length;
        double[][] w = pattern.precision;
        var sandwiches = new double[structure.size()][][];
        for (int a = 0; a < m; a++) {
            for (int b = 0; b < m; b++) {
                int entry = Structure.entry(pattern.visits[a], pattern.visits[b]);
                int[] parameters = structure.parametersOf(entry);
                for (int u = 0; u < parameters.length; u++) {
                    if (sandwiches[parameters[u]] == null) {
                        sandwiches[parameters[u]] = new double[m][m];
                    }
                    double derivative = structure.derivative(entry, fit.theta[pattern.group], u);
                    for (int c = 0; c < m; c++) {
                        Matrices.addScaled(sandwiches[parameters[u]][c], derivative * w[c][a], w[b], m);
                    }
                }
            }
        }
        for (int r = 0, at = pattern.group * structure.size(); r < sandwiches.length; r++, at++) {
            if (sandwiches[r] != null) {
                pattern.addProducts(sandwiches[r], phiP[at], scores[at]);
            }
        }
    }

    /** Half the deviance's second derivatives: those with M fixed, less tr(Phi P_r Phi P_s) + 2 u_r' Phi u_s. */
    private double[][] information(double[][] scores) {
        var information = new double[count][count];
        var curvature = new Curvature(structure, visits);
        int each = structure.size();
        for (int group = 0; group < fit.theta.length; group++) {
            double[][] hessian = curvature.hessian(fit, group, false);
            for (int r = 0; r < each; r++) {
                System.arraycopy(hessian[r], 0, information[group * each + r], group * each, each);
            }
        }
        for (int r = 0; r < count; r++) {
            double[] phiScore = Matrices.multiply(fit.phi, scores[r]);
            double[][] transposed = Matrices.transpose(phiP[r]);
            for (int s = 0; s <= r; s++) {
                double rest = 2 * Matrices.dot(phiScore, scores[s], size);
                for (int k = 0; k < size; k++) {
                    rest += Matrices.dot(transposed[k], phiP[s][k], size);
                }
                information[r][s] = (information[r][s] - rest) / 2;
            }
        }
        return information;
    }

    /** Satterthwaite's df for weights'beta. For a single contrast, Kenward and Roger's are the same. */
    public double df(double[] weights) {
        double[] phiWeights = Matrices.multiply(fit.phi, weights);
        var gradient = new double[count];
        for (int r = 0; r < count; r++) {
            for (int k = 0; k < size; k++) {
                gradient[r] += weights[k] == 0 ? 0 : weights[k] * Matrices.dot(phiP[r][k], phiWeights, size);
            }
        }
        double variance = Matrices.dot(weights, phiWeights, size);
        return 2 * variance * variance / Matrices.quadratic(thetaCovariance, gradient);
    }

    /** The standard error of an entry of Sigma, by the delta method. */
    public double covarianceError(int group, int j, int k) {
        int entry = Structure.entry(j, k);
        return Math.sqrt(entryCovariance(group, entry, entry));
    }

    private double entryCovariance(int group, int first, int second) {
        int at = group * structure.size();
        int[] left = structure.parametersOf(first);
        int[] right = structure.parametersOf(second);
        double sum = 0;
        for (int u = 0; u < left.length; u++) {
            double derivative = structure.derivative(first, fit.theta[group], u);
            for (int v = 0; v < right.length; v++) {
                sum += derivative
                        * thetaCovariance[at + left[u]][at + right[v]]
                        * structure.derivative(second, fit.theta[group], v);
            }
        }
        return sum;
    }

    /** Phi + 2 Phi (sum of w_rs (Q_rs - P_r Phi P_s - R_rs / 4)) Phi, w being the covariance of theta. */
    public double[][] kenwardRoger() {
        var middle = new double[size][size];
        for (int group = 0; group < fit.theta.length; group++) {
            addQLessR(group, middle);
        }
        double[][] left = Matrices.multiply(fit.phi, middle);
        var weighted = new double[size][size];
        for (int r = 0; r < count; r++) {
            Matrices.clear(weighted);
            for (int s = 0; s < count; s++) {
                Matrices.addScaled(weighted, thetaCovariance[r][s], phiP[s]);
            }
            Matrices.addScaled(left, -1, Matrices.multiply(phiP[r], weighted));
        }
        double[][] adjusted = Matrices.multiply(left, fit.phi);
        Matrices.addScaled(adjusted, 1, adjusted);
        Matrices.addScaled(adjusted, 1, fit.phi);
        return adjusted;
    }

    /** Both sums are X'W N W X: for Q, N = sum of w_rs V_r W V_s; for R, N = sum of w_rs V_rs. */
    private void addQLessR(int group, double[][] sum) {
        int entries = structure.entries();
        var covariance = new double[entries][entries];
        var second = new double[entries];
        for (int e = 0; e < entries; e++) {
            for (int f = 0; f <= e; f++) {
                covariance[e][f] = covariance[f][e] = entryCovariance(group, e, f);
            }
            second[e] = weightedSecondDerivative(group, e);
        }
        for (Pattern pattern : fit.data.patterns()) {
            if (pattern.group == group) {
                int m = pattern.visits.length;
                var n = new double[m][m];
                Matrices.sandwich(pattern.precision, inner(pattern, covariance, second), m, new double[m][m], n);
                pattern.addProducts(n, sum, new double[size]);
            }
        }
    }

    private static double[][] inner(Pattern pattern, double[][] covariance, double[] second) {
        int[] v = pattern.visits;
        var n = new double[v.length][v.length];
        for (int a = 0; a < v.length; a++) {
            for (int d = 0; d < v.length; d++) {
                n[a][d] = -second[Structure.entry(v[a], v[d])] / 4;
                for (int b = 0; b < v.length; b++) {
                    double[] row = covariance[Structure.entry(v[a], v[b])];
                    for (int c = 0; c < v.length; c++) {
                        n[a][d] += row[Structure.entry(v[c], v[d])] * pattern.precision[b][c];
                    }
                }
            }
        }
        return n;
    }

    private double weightedSecondDerivative(int group, int entry) {
        int at = group * structure.size();
        int[] parameters = structure.parametersOf(entry);
        double sum = 0;
        for (int u = 0; u < parameters.length; u++) {
            for (int v = 0; v < parameters.length; v++) {
                sum += thetaCovariance[at + parameters[u]][at + parameters[v]]
                        * structure.derivative(entry, fit.theta[group], u, v);
            }
        }
        return sum;
    }
}
