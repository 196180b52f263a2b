package dev.lacuna.engine.impute;

import dev.lacuna.engine.linalg.Matrices;

/** Each strategy as a mean vector. Visits before {@code event} come before the intercurrent event. */
final class Strategies {
    private Strategies() {}

    static void jumpToReference(double[] own, double[] reference, int event, double[] mean) {
        for (int j = 0; j < own.length; j++) {
            mean[j] = j < event ? own[j] : reference[j];
        }
    }

    static void copyIncrements(double[] own, double[] reference, int event, double[] mean) {
        double gained = event == 0 ? 0 : own[event - 1] - reference[event - 1];
        for (int j = 0; j < own.length; j++) {
            mean[j] = j < event ? own[j] : reference[j] + gained;
        }
    }

    static void lastMeanCarriedForward(double[] own, int event, double[] mean) {
        for (int j = 0; j < own.length; j++) {
            mean[j] = own[Math.min(j, event - 1)];
        }
    }

    /** Extended copy reference (Tang 2016): phi = 1 is CR, and 0 is MAR. */
    static void copyReference(double[] own, double[] reference, double phi, double[] mean) {
        for (int j = 0; j < own.length; j++) {
            mean[j] = phi * reference[j] + (1 - phi) * own[j];
        }
    }

    /**
     * Modified copy reference (Tang 2016): own - inverse(T) (k * T d), with d = own - reference. Of the arm's
     * effects given the history, only those marked in k are taken away.
     */
    static void modifiedCopyReference(
            double[] own, double[] reference, double[][] root, boolean[] removed, double[] mean) {
        for (int j = 0; j < own.length; j++) {
            double effect = 0;
            for (int t = 0; removed[j] && t <= j; t++) {
                effect += root[j][t] * (own[t] - reference[t]);
            }
            mean[j] = (effect - Matrices.dot(root[j], mean, j)) / root[j][j];
        }
        for (int j = 0; j < own.length; j++) {
            mean[j] = own[j] - mean[j];
        }
    }
}
