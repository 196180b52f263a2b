package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.family.sequential.MeanAndCovariance;

/** One value of the model's parameters. */
final class SkewTDraw {
    final MeanAndCovariance normal;

    /** psi; zeros if the model is not skewed. */
    final double[] skewness;

    /** Infinite if the tails are not heavy. */
    double nu;

    SkewTDraw(SkewT model) {
        normal = model.normal().emptyDraw();
        skewness = new double[model.visits()];
        nu = model.heavy() ? 10 : Double.POSITIVE_INFINITY;
    }

    double[][] root() {
        return normal.rootOf(0);
    }

    int size() {
        return normal.size() + skewness.length + 1;
    }

    void write(double[] into) {
        normal.write(into);
        System.arraycopy(skewness, 0, into, normal.size(), skewness.length);
        into[size() - 1] = nu;
    }

    void read(double[] from, int at) {
        normal.read(from, at);
        System.arraycopy(from, at + normal.size(), skewness, 0, skewness.length);
        nu = from[at + size() - 1];
    }
}
