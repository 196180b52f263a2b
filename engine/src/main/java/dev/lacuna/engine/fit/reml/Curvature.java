package dev.lacuna.engine.fit.reml;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import java.util.Arrays;

/** The derivatives of one group's REML deviance that {@link Reml} describes, by Sigma's entries and then by theta. */
final class Curvature {
    private final Structure structure;

    /** M, for the pattern in hand. This and the next three are square, by place among its visits. */
    private final double[][] moments;

    /** W M. */
    private final double[][] wm;

    /** W M W. */
    private final double[][] wmw;

    /** N in the second derivative tr(W dSigma N dSigma): 2WMW - nW, or its expectation nW. */
    private final double[][] partner;

    /** dD / dSigma_e, by entry. */
    private final double[] entryGradient;

    /** The second derivatives, a lower triangle by entry and entry. */
    private final double[][] entryHessian;

    /** dSigma_e / dtheta, by entry and place among the entry's parameters. */
    private final double[][] jacobian;

    /** dD / dtheta, by parameter. */
    private final double[] gradient;

    /** The second derivatives: square, by parameter. */
    private final double[][] hessian;

    private final Cholesky factor;

    Curvature(Structure structure, int visits) {
        this.structure = structure;
        moments = new double[visits][visits];
        wm = new double[visits][visits];
        wmw = new double[visits][visits];
        partner = new double[visits][visits];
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
        differentiate(fit, group, fisher);
        if (!factor.factor(hessian, step.length)) {
            return fisher ? Double.NaN : newtonStep(fit, group, true, step);
        }
        for (int r = 0; r < step.length; r++) {
            step[r] = -gradient[r];
        }
        factor.solve(step, step.length);
        return -Matrices.dot(gradient, step, step.length);
    }

    /** The second derivatives by theta with M held fixed. The next call overwrites them. */
    double[][] hessian(Reml fit, int group) {
        differentiate(fit, group, false);
        return hessian;
    }

    /** Sets the gradient, and the hessian or its expectation. */
    private void differentiate(Reml fit, int group, boolean expected) {
        Arrays.fill(entryGradient, 0);
        Matrices.clear(entryHessian);
        for (int index = 0; index < fit.data.patterns().size(); index++) {
            Pattern pattern = fit.data.patterns().get(index);
            if (pattern.group == group && pattern.count > 0) {
                setWmw(fit, pattern);
                addGradient(pattern);
                setPartner(pattern, expected);
                addHessian(pattern.visits, pattern.precision);
            }
        }
        applyChainRule(fit.theta[group], expected);
    }

    private void setWmw(Reml fit, Pattern pattern) {
        int m = pattern.visits.length;
        for (int a = 0; a < m; a++) {
            for (int b = 0; b <= a; b++) {
                moments[a][b] = pattern.residualProduct(a, b, fit.beta) + pattern.fittedCovariance(a, b, fit.phi);
                moments[b][a] = moments[a][b];
            }
        }
        Matrices.sandwich(pattern.precision, moments, m, wm, wmw);
    }

    /** nW - WMW. An entry off Sigma's diagonal gets both of its places. */
    private void addGradient(Pattern pattern) {
        for (int a = 0; a < pattern.visits.length; a++) {
            for (int b = 0; b < pattern.visits.length; b++) {
                entryGradient[pattern.entry(a, b)] += pattern.count * pattern.precision[a][b] - wmw[a][b];
            }
        }
    }

    private void setPartner(Pattern pattern, boolean expected) {
        for (int a = 0; a < pattern.visits.length; a++) {
            for (int b = 0; b < pattern.visits.length; b++) {
                double nw = pattern.count * pattern.precision[a][b];
                partner[a][b] = expected ? nw : 2 * wmw[a][b] - nw;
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

    /**
     * For the entries at places (a, b) and (c, d), tr(W dSigma N dSigma) is
     *
     * <pre>
     * W_ac N_bd + N_bc W_ad + W_bc N_ad + N_ac W_bd
     * </pre>
     *
     * <p>That is halved for each of the two that is on Sigma's diagonal, where an entry stands once and not twice.
     */
    private void addHessianRow(int[] visits, double[][] w, int a, int b) {
        double[] row = entryHessian[Structure.entry(visits[a], visits[b])];
        double[] wa = w[a];
        double[] wb = w[b];
        double[] na = partner[a];
        double[] nb = partner[b];
        double share = a == b ? 0.5 : 1;
        for (int c = 0; c <= a; c++) {
            int startOfRow = Structure.entry(visits[c], 0);
            double wac = share * wa[c];
            double wbc = share * wb[c];
            double nac = share * na[c];
            double nbc = share * nb[c];
            // The lower triangle ends where (c, d) is (a, b).
            int lastD = c == a ? b : c;
            for (int d = 0; d <= lastD; d++) {
                row[startOfRow + visits[d]] += wac * nb[d] + nbc * wa[d] + wbc * na[d] + nac * wb[d];
            }
            if (lastD == c) {
                row[startOfRow + visits[c]] -= wac * nb[c] + wbc * na[c];
            }
        }
    }

    /**
     * With g and H the derivatives by entries and J the jacobian, the gradient is J'g. The hessian is J'H J, plus the
     * sum of g_e times Sigma_e's second derivatives, which the expectation leaves out.
     */
    private void applyChainRule(double[] theta, boolean expected) {
        Arrays.fill(gradient, 0);
        Matrices.clear(hessian);
        for (int e = 0; e < jacobian.length; e++) {
            int[] parameters = structure.parametersOf(e);
            for (int u = 0; u < parameters.length; u++) {
                jacobian[e][u] = structure.derivative(e, theta, u);
                gradient[parameters[u]] += entryGradient[e] * jacobian[e][u];
                if (!expected) {
                    for (int v = 0; v < parameters.length; v++) {
                        hessian[parameters[u]][parameters[v]] +=
                                entryGradient[e] * structure.derivative(e, theta, u, v);
                    }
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
