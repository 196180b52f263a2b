package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.impute.Assumption;
import dev.lacuna.engine.impute.ConditionalNormal;
import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.impute.JointMean;
import dev.lacuna.engine.impute.SeenAfterEvent;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;

/**
 * For a subject seen after their event, draws the latent values behind all their outcomes again: z ~ N({@link JointMean},
 * R), truncated to every category that is known. The missing values then follow from z. This step is ours.
 */
final class LatentsAfterEvent implements SeenAfterEvent {
    private final Course course;
    /** By visit: the category, or NaN. */
    private final double[] observed;

    private final ProbitState state;
    private final Edition edition;
    private final JointMean joint;
    private final LatentBox box;
    private final ConditionalNormal conditional;
    /** Work space, by visit. */
    private final double[] mean;

    private final double[] latent;
    private final boolean[] free;

    private long seed;

    /** @param state which each draw is read into */
    LatentsAfterEvent(Course course, double[] observed, ProbitState state, Edition edition) {
        this.course = course;
        this.observed = observed;
        this.state = state;
        this.edition = edition;
        int p = observed.length;
        joint = new JointMean(p);
        box = new LatentBox(p);
        conditional = new ConditionalNormal(p);
        mean = new double[p];
        latent = new double[p];
        free = new boolean[p];
    }

    /** Takes the random numbers that all rules then share. */
    void reseed(Rng rng) {
        seed = rng.seed();
    }

    @Override
    public void impute(Assumption assumption, int event, int from) {
        Rng rng = Rng.of(seed, Rng.Purpose.IMPUTATION, 0);
        int p = mean.length;
        for (int j = 0; j < p; j++) {
            free[j] = j >= from && course.missing[j];
        }
        if (edition == Edition.FIRST) {
            // It held the chain's latent values before the event, which is not exact.
            assumption.mean(course, event, mean);
            boundFrom(event);
            System.arraycopy(course.values, 0, latent, 0, p);
            box.sweep(mean, state.root(), free, latent, rng);
        } else {
            joint.write(course, assumption, event, from, mean);
            boundFrom(0);
            box.draw(mean, state.root(), free, latent, rng);
        }
        Matrices.addScaled(latent, -1, mean, p);
        conditional.fill(latent, free, from, p, state.root(), course.noise);
        for (int j = from; j < p; j++) {
            if (free[j]) {
                course.values[j] = mean[j] + latent[j];
            }
        }
    }

    private void boundFrom(int first) {
        box.clear();
        for (int j = first; j < mean.length; j++) {
            if (!free[j]) {
                double[] cutpoints = state.cutpoints[j];
                int k = course.missing[j] ? LatentDelta.category(course.values[j], cutpoints, 0) : (int) observed[j];
                box.bound(j, cutpoints[k], cutpoints[k + 1]);
            }
        }
    }
}
