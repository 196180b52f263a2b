package dev.lacuna.engine;

import dev.lacuna.engine.mcmc.Chain;
import java.util.ArrayList;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Geweke's (2004) idea: parameters drawn from the prior, and data from them, are a draw from the posterior. So a
 * correct sampler started there leaves the distribution of every statistic unchanged.
 */
public final class Invariance {
    /** With 30 statistics, a correct sampler passes this with probability 0.998. */
    public static final double LIMIT = 4;

    private Invariance() {}

    /**
     * A chain at a draw from the joint distribution.
     *
     * @param statistics of the current state; bounded, so that their means are near normal
     */
    public record Start(Chain chain, Supplier<double[]> statistics) {}

    /** The largest z-score of the mean change in a statistic over some iterations. */
    public static double largestZ(int replicates, int iterations, Function<Random, Start> draw) {
        var random = new Random(1);
        var changes = new ArrayList<SummaryStatistics>();
        for (int replicate = 0; replicate < replicates; replicate++) {
            Start start = draw.apply(random);
            double[] before = start.statistics.get();
            for (int iteration = 0; iteration < iterations; iteration++) {
                start.chain.step(false);
            }
            double[] after = start.statistics.get();
            for (int k = 0; k < after.length; k++) {
                if (replicate == 0) {
                    changes.add(new SummaryStatistics());
                }
                changes.get(k).addValue(after[k] - before[k]);
            }
        }
        return changes.stream()
                .mapToDouble(
                        change -> Math.abs(change.getMean()) / change.getStandardDeviation() * Math.sqrt(replicates))
                .max()
                .orElseThrow();
    }

    public static RealVector normals(Random random, int n) {
        return MatrixUtils.createRealVector(
                DoubleStream.generate(random::nextGaussian).limit(n).toArray());
    }

    /** Inverse-Wishart(I, df), as the inverse of a sum of df outer products. */
    public static RealMatrix inverseWishart(Random random, int p, int df) {
        RealMatrix sum = MatrixUtils.createRealMatrix(p, p);
        for (int k = 0; k < df; k++) {
            RealVector z = normals(random, p);
            sum = sum.add(z.outerProduct(z));
        }
        return MatrixUtils.inverse(sum);
    }

    public static RealMatrix cholesky(RealMatrix a) {
        return new CholeskyDecomposition(a, 1e-6, 0).getL();
    }

    /** Copies the inverse of a Cholesky factor into a lower triangle. */
    public static void setRoot(RealMatrix cholesky, double[][] root) {
        RealMatrix inverse = MatrixUtils.inverse(cholesky, 0);
        for (int j = 0; j < root.length; j++) {
            System.arraycopy(inverse.getRow(j), 0, root[j], 0, j + 1);
        }
    }
}
