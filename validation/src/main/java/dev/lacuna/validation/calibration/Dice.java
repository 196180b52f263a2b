package dev.lacuna.validation.calibration;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.util.FastMath;

/** Random draws by their definitions, from another generator than the samplers'. */
final class Dice {
    private final MersenneTwister random;

    Dice(String name, int replicate) {
        random = new MersenneTwister(new int[] {name.hashCode(), replicate});
    }

    long seed() {
        return random.nextLong() >>> 1;
    }

    int below(int n) {
        return random.nextInt(n);
    }

    double uniform() {
        return random.nextDouble();
    }

    boolean withLogOdds(double logOdds) {
        return uniform() < 1 / (1 + FastMath.exp(-logOdds));
    }

    double normal() {
        return random.nextGaussian();
    }

    double gamma(double shape, double rate) {
        return new GammaDistribution(random, shape, 1 / rate).sample();
    }

    /** With mean 0, and the covariance that has this Cholesky factor. */
    RealVector normal(RealMatrix factor) {
        return factor.operate(MatrixUtils.createRealVector(DoubleStream.generate(this::normal)
                .limit(factor.getRowDimension())
                .toArray()));
    }

    /** The Cholesky factor of an inverse-Wishart with a diagonal scale: the inverse of a sum of df outer products. */
    RealMatrix inverseWishartFactor(int df, double... scale) {
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(scale.length);
        RealMatrix sum = identity.scalarMultiply(0);
        for (int k = 0; k < df; k++) {
            RealVector z = normal(identity);
            sum = sum.add(z.outerProduct(z));
        }
        RealMatrix inverse = MatrixUtils.inverse(sum, 0);
        RealMatrix symmetric = inverse.add(inverse.transpose()).scalarMultiply(0.5);
        return MatrixUtils.createRealDiagonalMatrix(
                        DoubleStream.of(scale).map(Math::sqrt).toArray())
                .multiply(new CholeskyDecomposition(symmetric, 0, 0).getL());
    }
}
