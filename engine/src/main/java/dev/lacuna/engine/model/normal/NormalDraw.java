package dev.lacuna.engine.model.normal;

import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.model.sequential.Regressions;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Design;

/** One value of the normal model's parameters. Its coefficients are for centred columns and outcomes. */
final class NormalDraw {
    /** By visit, then term. */
    final double[][] coefficients;

    /** T, lower triangular with inverse(Sigma) = T'T. */
    final double[][] root;

    NormalDraw(int visits, int terms) {
        coefficients = new double[visits][terms];
        root = Matrices.triangle(visits);
    }

    static int size(int visits, int terms) {
        return visits * terms + visits * (visits + 1) / 2;
    }

    void set(Regressions regressions) {
        regressions.coefficients(coefficients);
        regressions.root(root);
    }

    void write(double[] into) {
        Matrices.pack(root, into, Matrices.pack(coefficients, into, 0));
    }

    void read(double[] from, int at) {
        Matrices.unpack(from, Matrices.unpack(from, at, coefficients), root);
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
