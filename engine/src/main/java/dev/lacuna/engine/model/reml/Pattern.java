package dev.lacuna.engine.model.reml;

import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.trial.Design;

/**
 * The subjects of one covariance group who were seen at the same visits, reduced to the cross-products of their
 * covariates and outcomes. Every sum over subjects in generalised least squares and REML follows from those.
 * Matrices here are square, and indexed by place among the pattern's visits.
 */
public final class Pattern {
    final int group;
    final int[] visits;

    /** By term and place: which of the model's coefficients it has, and which column of the moments. */
    private final int[][] coefficients;

    private final int[][] columns;
    private final int firstOutcome;
    private final double[][] moments;
    private final double[] row;
    double count;

    /** The inverse of the covariance of these visits. */
    final double[][] precision;

    Pattern(Design design, int group, int[] visits) {
        this.group = group;
        this.visits = visits;
        coefficients = new int[design.width()][visits.length];
        columns = new int[design.width()][visits.length];
        int next = 0;
        for (int a = 0; a < visits.length; a++) {
            for (int k = 0; k < design.width(); k++) {
                coefficients[k][a] = design.coefficient(visits[a], k);
                columns[k][a] = a == 0 || design.terms().get(k).varies() ? next++ : columns[k][0];
            }
        }
        firstOutcome = next;
        row = new double[next + visits.length];
        moments = new double[row.length][row.length];
        precision = new double[visits.length][visits.length];
    }

    public int group() {
        return group;
    }

    /** The caller must not change it. */
    public int[] visits() {
        return visits;
    }

    void clear() {
        count = 0;
        Matrices.clear(moments);
    }

    /** Sets one visit of the subject whom {@link #add} then counts. */
    void set(int place, double[] x, double y) {
        for (int k = 0; k < x.length; k++) {
            row[columns[k][place]] = x[k];
        }
        row[firstOutcome + place] = y;
    }

    void add() {
        count++;
        for (int i = 0; i < row.length; i++) {
            Matrices.addScaled(moments[i], row[i], row, row.length);
        }
    }

    /** Adds the sums over subjects of X'N X and X'N y, for a symmetric N. */
    void addProducts(double[][] n, double[][] xnx, double[] xny) {
        for (int a = 0; a < visits.length; a++) {
            for (int k = 0; k < columns.length; k++) {
                double[] products = moments[columns[k][a]];
                double[] target = xnx[coefficients[k][a]];
                double[] weights = n[a];
                for (int l = 0; l < columns.length; l++) {
                    int[] to = coefficients[l];
                    int[] from = columns[l];
                    for (int b = 0; b < to.length; b++) {
                        target[to[b]] += weights[b] * products[from[b]];
                    }
                }
                double sum = 0;
                for (int b = 0; b < visits.length; b++) {
                    sum += weights[b] * products[firstOutcome + b];
                }
                xny[coefficients[k][a]] += sum;
            }
        }
    }

    /** Adds the sum over subjects of r r' to a lower triangle. */
    public void addResidualProducts(double[] beta, double[][] sums) {
        for (int a = 0; a < visits.length; a++) {
            for (int b = 0; b <= a; b++) {
                sums[a][b] += residualProduct(a, b, beta);
            }
        }
    }

    /** The sum over subjects of the product of the residuals at two places. */
    double residualProduct(int a, int b, double[] beta) {
        double sum = withResidual(moments[firstOutcome + a], b, beta);
        for (int k = 0; k < columns.length; k++) {
            sum -= beta[coefficients[k][a]] * withResidual(moments[columns[k][a]], b, beta);
        }
        return sum;
    }

    private double withResidual(double[] products, int place, double[] beta) {
        double sum = products[firstOutcome + place];
        for (int l = 0; l < columns.length; l++) {
            sum -= beta[coefficients[l][place]] * products[columns[l][place]];
        }
        return sum;
    }

    /** The sum over subjects of the covariance of the fitted means at two places, x_a' Phi x_b. */
    double fittedCovariance(int a, int b, double[][] phi) {
        double sum = 0;
        for (int k = 0; k < columns.length; k++) {
            double[] products = moments[columns[k][a]];
            double[] covariances = phi[coefficients[k][a]];
            for (int l = 0; l < columns.length; l++) {
                sum += covariances[coefficients[l][b]] * products[columns[l][b]];
            }
        }
        return sum;
    }
}
