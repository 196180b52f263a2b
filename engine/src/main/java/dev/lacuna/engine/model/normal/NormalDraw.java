package dev.lacuna.engine.model.normal;

import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.model.reml.Reml;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Design;
import java.util.Arrays;

/** One value of the normal model's parameters. Its coefficients are for centred columns and outcomes. */
final class NormalDraw {
    /** By visit, then term. A common term has the same value at every visit. */
    final double[][] coefficients;

    /** For each covariance group, T: lower triangular with inverse(Sigma) = T'T. */
    final double[][][] roots;

    NormalDraw(int visits, int terms, int groups) {
        coefficients = new double[visits][terms];
        roots = new double[groups][][];
        Arrays.setAll(roots, group -> Matrices.triangle(visits));
    }

    int size() {
        int visits = coefficients.length;
        return visits * coefficients[0].length + roots.length * visits * (visits + 1) / 2;
    }

    double[][] rootOf(int arm) {
        return roots[roots.length == 1 ? 0 : arm];
    }

    void set(Design design, Reml fit) {
        setCoefficients(design, fit.coefficients());
        for (int group = 0; group < roots.length; group++) {
            fit.root(group, roots[group]);
        }
    }

    void setCoefficients(Design design, double[] beta) {
        for (int j = 0; j < coefficients.length; j++) {
            for (int k = 0; k < design.width(); k++) {
                coefficients[j][k] = beta[design.coefficient(j, k)];
            }
        }
    }

    void write(double[] into) {
        int at = Matrices.pack(coefficients, into, 0);
        for (double[][] root : roots) {
            at = Matrices.pack(root, into, at);
        }
    }

    void read(double[] from, int start) {
        int at = Matrices.unpack(from, start, coefficients);
        for (double[][] root : roots) {
            at = Matrices.unpack(from, at, root);
        }
    }

    /** Writes an arm's mean less its reference's, at each visit. */
    void effects(Design design, Arms arms, int arm, double[] into) {
        for (int j = 0; j < into.length; j++) {
            into[j] = effect(design, j, arm) - effect(design, j, arms.reference()[arm]);
        }
    }

    private double effect(Design design, int visit, int arm) {
        return arm == 0 ? 0 : coefficients[visit][design.columnOfArm(arm)];
    }
}
