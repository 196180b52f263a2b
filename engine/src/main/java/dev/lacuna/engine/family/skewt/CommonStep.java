package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Columns;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;

/** Draws the common coefficients eta, which have a flat prior, by weighted least squares on the whitened rows. */
final class CommonStep {
    private final SkewTDraw draw;
    private final Augmented data;
    private final double[][] imaginary;
    private final Rng rng;
    private final int q;
    private final int width;

    /** By visit, term and row. */
    private final double[][][] columns;

    private final double[][] whitened;
    private final double[] weighted;
    private final double[] row;
    private final double[][] products;
    private final Cholesky factor;

    CommonStep(SkewT model, SkewTDraw draw, Augmented data, double[][] imaginary, Rng rng) {
        this.draw = draw;
        this.data = data;
        this.imaginary = imaginary;
        this.rng = rng;
        Design design = model.normal().design();
        q = design.perVisit();
        width = design.width();
        columns = new double[model.visits()][][];
        Arrays.setAll(
                columns, j -> j == 0 || design.varies() ? design.columns(data.columns.subjects(), j) : columns[0]);
        whitened = new double[width - q + 1][data.rows()];
        weighted = new double[data.rows()];
        row = new double[whitened.length];
        products = Matrices.triangle(whitened.length);
        factor = new Cholesky(width - q);
    }

    /** Regresses the current residuals on Z, which gives the change in eta. The residuals must be set. */
    void update() {
        int c = width - q;
        Matrices.clear(products);
        for (int j = 0; j < columns.length; j++) {
            addVisit(j);
            for (double[] subject : imaginary) {
                addImaginary(j, subject);
            }
        }
        if (!factor.factor(products, c)) {
            throw LinearModel.drifted();
        }
        double[] change = products[c];
        factor.draw(change, c, rng);
        for (int j = 0; j < columns.length; j++) {
            for (int l = 0; l < c; l++) {
                draw.normal.coefficients()[j][q + l] += change[l];
                Columns.addScaled(data.columns.outcome(j), -change[l], columns[j][q + l], 0, data.columns.count(j));
                Columns.addScaled(data.residuals[j], -change[l], columns[j][q + l], 0, data.columns.count(j));
            }
        }
    }

    private void addVisit(int j) {
        int c = width - q;
        int n = data.columns.count(j);
        double[] t = draw.root()[j];
        for (int a = 0; a <= c; a++) {
            Arrays.fill(whitened[a], 0, n, 0);
            for (int earlier = 0; earlier <= j; earlier++) {
                Columns.addScaled(
                        whitened[a], t[earlier], a < c ? columns[earlier][q + a] : data.residuals[earlier], 0, n);
            }
            Columns.addScaled(whitened[a], a < c ? 0 : -Matrices.dot(t, draw.skewness, j + 1), data.skewing, 0, n);
            Columns.multiply(data.weights, whitened[a], weighted, 0, n);
            for (int b = 0; b <= a; b++) {
                products[a][b] += Columns.dot(weighted, whitened[b], 0, n);
            }
        }
    }

    /** Centring Z ties eta to the raw intercept, and so to its prior. */
    private void addImaginary(int j, double[] subject) {
        Arrays.fill(row, 0);
        for (int earlier = 0; earlier <= j; earlier++) {
            double t = draw.root()[j][earlier];
            for (int l = q; l < width; l++) {
                row[l - q] += t * subject[l];
            }
            row[width - q] +=
                    t * (subject[width + earlier] - Matrices.dot(draw.normal.coefficients()[earlier], subject, width));
        }
        Matrices.addOuter(products, 1, row, row.length);
    }
}
