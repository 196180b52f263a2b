package dev.lacuna.engine.fit.reml;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import java.util.Arrays;

/** The derivatives of one group's REML deviance that {@link Reml} describes, by Sigma's entries and then by theta. */
final class Curvature {
    private final Structure structure;
    private final double[][] moments;
    private final double[][] half;
    private final double[][] other;
    private final double[] entryGradient;
    private final double[][] entryHessian;
    private final double[][] jacobian;
    private final double[] gradient;
    private final double[][] hessian;
    private final Cholesky factor;

    Curvature(Structure structure, int visits) {
        this.structure = structure;
        moments = new double[visits][visits];
        half = new double[visits][visits];
        other = new double[visits][visits];
        entryGradient = new double[structure.entries()];
        entryHessian = Matrices.triangle(structure.entries());
        jacobian = new double[structure.entries()][];
        Arrays.setAll(jacobian, e -> new double[structure.parametersOf(e).length]);
        gradient = new double[structure.size()];
        hessian = new double[structure.size()][structure.size()];
        factor = new Cholesky(structure.size());
    }

    /**
     * Writes Newton's step; or Fisher's, if asked to or if the deviance is not convex here.
     *
     * @return gradient' inverse(hessian) gradient, or NaN if the information is singular
     */
    double newtonStep(Reml fit, int group, boolean fisher, double[] step) {
        if (!factor.factor(hessian(fit, group, fisher), step.length)) {
            return fisher ? Double.NaN : newtonStep(fit, group, true, step);
        }
        for (int r = 0; r < step.length; r++) {
            step[r] = -gradient[r];
        }
        factor.solve(step, step.length);
        return -Matrices.dot(gradient, step, step.length);
    }

    /** The second derivatives by theta with M held fixed, or their expectation. The next call overwrites them. */
    double[][] hessian(Reml fit, int group, boolean expected) {
        Arrays.fill(entryGradient, 0);
        Matrices.clear(entryHessian);
        for (int index = 0; index < fit.data.patterns().size(); index++) {
            Pattern pattern = fit.data.patterns().get(index);
            if (pattern.group == group && pattern.count > 0) {
                addGradient(fit, pattern, expected);
                addHessian(pattern.visits, pattern.precision);
            }
        }
        chain(fit.theta[group], expected);
        return hessian;
    }

    /** Also leaves in {@code other} the matrix that the second derivative pairs with W. */
    private void addGradient(Reml fit, Pattern pattern, boolean expected) {
        int m = pattern.visits.length;
        double[][] w = pattern.precision;
        for (int a = 0; a < m; a++) {
            for (int b = 0; b <= a; b++) {
                moments[a][b] = pattern.residualProduct(a, b, fit.beta) + pattern.fittedCovariance(a, b, fit.phi);
                moments[b][a] = moments[a][b];
            }
        }
        Matrices.sandwich(w, moments, m, half, other);
        for (int a = 0; a < m; a++) {
            for (int b = 0; b < m; b++) {
                double nw = pattern.count * w[a][b];
                entryGradient[Structure.entry(pattern.visits[a], pattern.visits[b])] += nw - other[a][b];
                other[a][b] = expected ? nw : 2 * other[a][b] - nw;
            }
        }
    }

    private void addHessian(int[] visits, double[][] w) {
        for (int a = 0; a < visits.length; a++) {
            for (int b = 0; b <= a; b++) {
                addHessianRow(visits, w, a, b);
            }
        }
    }

    /** An entry on Sigma's diagonal stands once, and the others twice. */
    private void addHessianRow(int[] visits, double[][] w, int a, int b) {
        double[] row = entryHessian[Structure.entry(visits[a], visits[b])];
        double[] wa = w[a];
        double[] wb = w[b];
        double[] oa = other[a];
        double[] ob = other[b];
        double share = a == b ? 0.5 : 1;
        for (int c = 0; c <= a; c++) {
            int first = Structure.entry(visits[c], 0);
            double wac = share * wa[c];
            double wbc = share * wb[c];
            double oac = share * oa[c];
            double obc = share * ob[c];
            int end = c == a ? b + 1 : c + 1;
            for (int d = 0; d < end; d++) {
                row[first + visits[d]] += wac * ob[d] + obc * wa[d] + wbc * oa[d] + oac * wb[d];
            }
            if (end > c) {
                row[first + visits[c]] -= wac * ob[c] + wbc * oa[c];
            }
        }
    }

    private void chain(double[] theta, boolean expected) {
        Arrays.fill(gradient, 0);
        Matrices.clear(hessian);
        for (int e = 0; e < jacobian.length; e++) {
            int[] parameters = structure.parametersOf(e);
            for (int u = 0; u < parameters.length; u++) {
                jacobian[e][u] = structure.derivative(e, theta, u);
                gradient[parameters[u]] += entryGradient[e] * jacobian[e][u];
                for (int v = 0; !expected && v < parameters.length; v++) {
                    hessian[parameters[u]][parameters[v]] += entryGradient[e] * structure.derivative(e, theta, u, v);
                }
            }
        }
        for (int e = 0; e < jacobian.length; e++) {
            int[] parameters = structure.parametersOf(e);
            for (int u = 0; u < parameters.length; u++) {
                for (int f = 0; f < jacobian.length; f++) {
                    double weight = jacobian[e][u] * (e >= f ? entryHessian[e][f] : entryHessian[f][e]);
                    int[] others = structure.parametersOf(f);
                    for (int v = 0; v < others.length; v++) {
                        hessian[parameters[u]][others[v]] += weight * jacobian[f][v];
                    }
                }
            }
        }
    }
}
