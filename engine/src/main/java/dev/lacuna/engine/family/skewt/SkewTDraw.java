package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.family.sequential.MeanAndCovariance;
import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.linalg.Matrices;

/** One value of the model's parameters. It is stored as the normal model's draw, then psi, then nu. */
final class SkewTDraw {
    /** The intercept's place among a visit's terms. */
    static final int INTERCEPT = 0;

    /** alpha, eta and Sigma. */
    final MeanAndCovariance normal;

    /** psi, by visit; zeros if the model is not skewed. */
    final double[] skewness;

    /** Infinite if the tails are not heavy. */
    double nu;

    SkewTDraw(SkewT model) {
        normal = model.normal().emptyDraw();
        skewness = new double[model.visits()];
        nu = model.heavy() ? 10 : Double.POSITIVE_INFINITY;
    }

    /** T, as a lower triangle by visit and visit. */
    double[][] root() {
        return normal.rootOf(0);
    }

    /** b_j, an entry of T psi. */
    double whitenedSkewness(int visit) {
        return Matrices.dot(root()[visit], skewness, visit + 1);
    }

    /**
     * Sets a course's means given W.
     *
     * @param offsets work space, by visit
     */
    void setMeans(Course course, LinearModel model, double skewing, double[] offsets) {
        for (int j = 0; j < offsets.length; j++) {
            offsets[j] = model.visitCentres()[j] + skewness[j] * skewing;
        }
        normal.setMeans(course, model.design(), model.trial().arms(), offsets);
    }

    int size() {
        return nuPlace() + 1;
    }

    private int skewnessPlace() {
        return normal.size();
    }

    private int nuPlace() {
        return skewnessPlace() + skewness.length;
    }

    void write(double[] into) {
        normal.write(into);
        System.arraycopy(skewness, 0, into, skewnessPlace(), skewness.length);
        into[nuPlace()] = nu;
    }

    void read(double[] from, int at) {
        normal.read(from, at);
        System.arraycopy(from, at + skewnessPlace(), skewness, 0, skewness.length);
        nu = from[at + nuPlace()];
    }
}
