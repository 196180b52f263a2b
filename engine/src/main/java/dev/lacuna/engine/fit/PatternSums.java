package dev.lacuna.engine.fit;

import dev.lacuna.engine.linalg.Matrices;
import java.util.List;

/**
 * The rows of a table that have values in the same columns, reduced to sums of their standardised values z.
 *
 * @param seen the column at each place
 * @param sums the sum of z, by place
 * @param products the sum of z z': square, by place
 */
record PatternSums(int[] seen, int count, double[] sums, double[][] products) {

    /** The centres and SDs are by column of the table. */
    static PatternSums of(int[] seen, List<double[]> rows, double[] centres, double[] sds) {
        int size = seen.length;
        var sums = new double[size];
        var products = new double[size][size];
        var z = new double[size];
        for (double[] row : rows) {
            for (int a = 0; a < size; a++) {
                z[a] = (row[seen[a]] - centres[seen[a]]) / sds[seen[a]];
            }
            Matrices.addScaled(sums, 1, z, size);
            for (int a = 0; a < size; a++) {
                Matrices.addScaled(products[a], z[a], z, size);
            }
        }
        return new PatternSums(seen, rows.size(), sums, products);
    }
}
