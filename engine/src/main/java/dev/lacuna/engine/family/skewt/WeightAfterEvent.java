package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.family.sequential.ObservedDensity;
import dev.lacuna.engine.impute.Assumption;
import dev.lacuna.engine.impute.ConditionalNormal;
import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.impute.JointMean;
import dev.lacuna.engine.impute.SeenAfterEvent;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;

/**
 * For a subject seen after their event, draws W and d again, given all that is known of them. This step is ours. Every
 * strategy's mean is linear in W, so given W and d the course is normal:
 *
 * <pre>
 * y | W, d ~ N(m + psi* W, Sigma / d),    m = the {@link JointMean} at W = 0,    m + psi* = that at W = 1
 * </pre>
 *
 * That is the model itself with another mean, so {@link Latents} draws W and d. psi* is psi, unless the strategy carries a
 * mean from one visit to another.
 */
final class WeightAfterEvent implements SeenAfterEvent {
    private final SkewT model;
    private final SkewTDraw draw;
    private final Course course;
    /** The same subject, with the means at a chosen W. */
    private final Course atSkewing;

    private final JointMean joint;
    private final ObservedDensity density;
    private final ConditionalNormal conditional;
    /** By visit: m, and then m + psi* W. */
    private final double[] mean;
    /** By visit: psi*. */
    private final double[] skewness;
    /** Work space, by visit. */
    private final double[] offsets;

    private final double[] residuals;
    private final double[] noise;
    private final boolean[] free;

    private long seed;

    /** @param draw which each draw is read into */
    WeightAfterEvent(SkewT model, SkewTDraw draw, Course course, Course atSkewing) {
        this.model = model;
        this.draw = draw;
        this.course = course;
        this.atSkewing = atSkewing;
        int p = model.visits();
        joint = new JointMean(p);
        density = new ObservedDensity(p);
        conditional = new ConditionalNormal(p);
        mean = new double[p];
        skewness = new double[p];
        offsets = new double[p];
        residuals = new double[p];
        noise = new double[p];
        free = new boolean[p];
    }

    /** Takes the random numbers that all rules then share. */
    void reseed(Rng rng) {
        seed = rng.seed();
    }

    @Override
    public void impute(Assumption assumption, int event, int from) {
        int p = mean.length;
        setMeansAt(0);
        joint.write(atSkewing, assumption, event, from, mean);
        setMeansAt(1);
        joint.write(atSkewing, assumption, event, from, skewness);
        Matrices.addScaled(skewness, -1, mean, p);

        Rng rng = Rng.of(seed, Rng.Purpose.IMPUTATION, 0);
        for (int j = 0; j < p; j++) {
            free[j] = j >= from && course.missing[j];
            noise[j] = rng.normal();
        }
        setResiduals();
        density.setParameters(draw.root(), model.skewed() ? skewness : null);
        density.setSubject(residuals, free);
        double skewing = Latents.skewing(model, density, draw.nu, rng);
        double weight = Latents.weight(model, density, skewing, draw.nu, rng);

        Matrices.addScaled(mean, skewing, skewness, p);
        Matrices.scale(noise, 1 / Math.sqrt(weight), p);
        setResiduals();
        conditional.fill(residuals, free, from, p, draw.root(), noise);
        for (int j = from; j < p; j++) {
            if (free[j]) {
                course.values[j] = mean[j] + residuals[j];
            }
        }
    }

    private void setMeansAt(double skewing) {
        draw.setMeans(atSkewing, model.normal(), skewing, offsets);
    }

    private void setResiduals() {
        for (int j = 0; j < mean.length; j++) {
            residuals[j] = course.values[j] - mean[j];
        }
    }
}
