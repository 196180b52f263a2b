package dev.lacuna.engine.fit.reml;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.linalg.Matrices;

/**
 * The subjects of one covariance group who were seen at the same visits, reduced to the cross-products of their
 * covariates and outcomes. Every sum over subjects in generalised least squares and REML follows from those.
 * Matrices here are square, and indexed by place among the pattern's visits.
 */
public final class Pattern {
    final int group;

    /** The visit at each place. */
    final int[] visits;

    /** By place and term: the index in beta. */
    private final int[][] coefficients;

    /** By place and term: the index in {@code row}. A term that does not vary with time has one for all places. */
    private final int[][] columns;

    /** The index in {@code row} of the outcome at place 0. The other places follow. */
    private final int firstOutcome;

    /** The sum over subjects of row row', square. */
    private final double[][] moments;

    /** One subject's covariates, then their outcomes. */
    private final double[] row;

    double count;

    /** The inverse of the covariance of these visits. */
    final double[][] precision;

    Pattern(Design design, int group, int[] visits) {
        this.group = group;
        this.visits = visits;
        coefficients = new int[visits.length][design.width()];
        columns = new int[visits.length][design.width()];
        int next = 0;
        for (int a = 0; a < visits.length; a++) {
            for (int k = 0; k < design.width(); k++) {
                coefficients[a][k] = design.coefficient(visits[a], k);
                if (a == 0 || design.terms().get(k).varies()) {
                    columns[a][k] = next;
                    next++;
                } else {
                    columns[a][k] = columns[0][k];
                }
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

    public int lastVisit() {
        return visits[visits.length - 1];
    }

    /** The number, in {@link Structure}, of Sigma's entry at two places. */
    int entry(int a, int b) {
        return Structure.entry(visits[a], visits[b]);
    }

    void clear() {
        count = 0;
        Matrices.clear(moments);
    }

    /** Sets one visit of the subject whom {@link #add} then counts. */
    void set(int place, double[] x, double y) {
        for (int k = 0; k < x.length; k++) {
            row[columns[place][k]] = x[k];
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
            for (int k = 0; k < columns[a].length; k++) {
                double[] products = moments[columns[a][k]];
                double[] target = xnx[coefficients[a][k]];
                double sum = 0;
                for (int b = 0; b < visits.length; b++) {
                    double weight = n[a][b];
                    int[] to = coefficients[b];
                    int[] from = columns[b];
                    for (int l = 0; l < to.length; l++) {
                        target[to[l]] += weight * products[from[l]];
                    }
                    sum += weight * products[firstOutcome + b];
                }
                xny[coefficients[a][k]] += sum;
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
        for (int k = 0; k < columns[a].length; k++) {
            sum -= beta[coefficients[a][k]] * withResidual(moments[columns[a][k]], b, beta);
        }
        return sum;
    }

    /** The sum over subjects of a column times the residual at a place, from that column's row of the moments. */
    private double withResidual(double[] products, int place, double[] beta) {
        double sum = products[firstOutcome + place];
        for (int l = 0; l < columns[place].length; l++) {
            sum -= beta[coefficients[place][l]] * products[columns[place][l]];
        }
        return sum;
    }

    /** The sum over subjects of the covariance of the fitted means at two places, x_a' Phi x_b. */
    double fittedCovariance(int a, int b, double[][] phi) {
        double sum = 0;
        for (int k = 0; k < columns[a].length; k++) {
            double[] products = moments[columns[a][k]];
            double[] covariances = phi[coefficients[a][k]];
            for (int l = 0; l < columns[b].length; l++) {
                sum += covariances[coefficients[b][l]] * products[columns[b][l]];
            }
        }
        return sum;
    }
}
