package dev.lacuna.engine.fit.reml;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.trial.Trial;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** REML, Satterthwaite and Kenward-Roger straight from their definitions: one large V, and numerical derivatives. */
final class DenseMmrm {
    private static final double STEP = 1e-3;

    private final int[][] cells;
    private final RealMatrix x;
    private final RealVector y;
    private final Function<double[], double[][]> sigma;

    /** The model has (1, BASE, arm) at each visit. */
    DenseMmrm(Trial trial, Function<double[], double[][]> sigma) {
        this.sigma = sigma;
        int p = trial.visitCount();
        cells = IntStream.range(0, trial.subjectCount() * p)
                .filter(cell -> trial.grid().isObserved(cell / p, cell % p))
                .mapToObj(cell -> new int[] {cell / p, cell % p})
                .toArray(int[][]::new);
        x = MatrixUtils.createRealMatrix(cells.length, 3 * p);
        y = MatrixUtils.createRealVector(new double[cells.length]);
        for (int c = 0; c < cells.length; c++) {
            x.setSubMatrix(new double[][] {Trials.design(trial).getRow(cells[c][0])}, c, 3 * cells[c][1]);
            y.setEntry(c, trial.grid().values()[cells[c][0]][cells[c][1]]);
        }
    }

    private RealMatrix v(double[] theta) {
        double[][] s = sigma.apply(theta);
        RealMatrix v = MatrixUtils.createRealMatrix(cells.length, cells.length);
        for (int a = 0; a < cells.length; a++) {
            for (int b = 0; b < cells.length; b++) {
                v.setEntry(a, b, cells[a][0] == cells[b][0] ? s[cells[a][1]][cells[b][1]] : 0);
            }
        }
        return v;
    }

    private RealMatrix phi(double[] theta) {
        return MatrixUtils.inverse(
                x.transpose().multiply(MatrixUtils.inverse(v(theta))).multiply(x));
    }

    double logLikelihood(double[] theta) {
        RealMatrix w = MatrixUtils.inverse(v(theta));
        RealMatrix phi = phi(theta);
        RealVector r = y.subtract(x.operate(phi.operate(x.preMultiply(w.operate(y)))));
        double determinants = new LUDecomposition(w).getDeterminant() * new LUDecomposition(phi).getDeterminant();
        int df = cells.length - x.getColumnDimension();
        return (Math.log(determinants) - r.dotProduct(w.operate(r)) - df * Math.log(2 * Math.PI)) / 2;
    }

    private static Function<double[], RealMatrix> by(int r, Function<double[], RealMatrix> f) {
        return theta -> {
            double[] up = theta.clone();
            double[] down = theta.clone();
            up[r] += STEP;
            down[r] -= STEP;
            return f.apply(up).subtract(f.apply(down)).scalarMultiply(0.5 / STEP);
        };
    }

    private RealMatrix likelihood(double[] theta) {
        return MatrixUtils.createRealDiagonalMatrix(new double[] {logLikelihood(theta)});
    }

    double score(double[] theta, int r) {
        return by(r, this::likelihood).apply(theta).getTrace();
    }

    /** The adjusted standard error and the df of one coefficient. */
    double[] kenwardRoger(double[] theta, int k) {
        int n = theta.length;
        var information = new double[n][n];
        var gradient = new double[n];
        for (int r = 0; r < n; r++) {
            gradient[r] = by(r, this::phi).apply(theta).getEntry(k, k);
            for (int s = 0; s < n; s++) {
                information[r][s] = -by(r, by(s, this::likelihood)).apply(theta).getTrace();
            }
        }
        RealMatrix covariance = MatrixUtils.inverse(MatrixUtils.createRealMatrix(information));
        RealMatrix w = MatrixUtils.inverse(v(theta));
        RealMatrix wx = w.multiply(x);
        RealMatrix phi = phi(theta);
        RealMatrix projector = w.subtract(wx.multiply(phi).multiply(wx.transpose()));
        RealVector a = wx.operate(phi.getColumnVector(k));
        double variance = phi.getEntry(k, k);
        for (int r = 0; r < n; r++) {
            for (int s = 0; s < n; s++) {
                RealVector left = by(r, this::v).apply(theta).operate(a);
                RealVector right = by(s, this::v).apply(theta).operate(a);
                double second = a.dotProduct(by(r, by(s, this::v)).apply(theta).operate(a));
                variance += 2 * covariance.getEntry(r, s) * (left.dotProduct(projector.operate(right)) - second / 4);
            }
        }
        RealVector g = MatrixUtils.createRealVector(gradient);
        return new double[] {
            Math.sqrt(variance), 2 * Math.pow(phi.getEntry(k, k), 2) / g.dotProduct(covariance.operate(g))
        };
    }
}
