package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.random.Rng;

/**
 * Step I of Tang (2019): each subject's W, d and gaps jointly, as the three factors in the last line of equation (19).
 * W is drawn given the observed values ({@link Latents#skewing}), d given W too ({@link Latents#weight}), and the gaps
 * given both ({@link GapStep#draw}).
 */
final class SubjectStep {
    private final SkewT model;
    private final SkewTDraw draw;
    private final Augmented data;
    private final SubjectDistances observed;
    private final Rng rng;

    SubjectStep(SkewT model, SkewTDraw draw, Augmented data, SubjectDistances observed, Rng rng) {
        this.model = model;
        this.draw = draw;
        this.data = data;
        this.observed = observed;
        this.rng = rng;
    }

    /** The distances must be up to date. */
    void update() {
        for (int r = 0; r < data.rows(); r++) {
            int dimension = observed.dimensions[r];
            if (model.skewed()) {
                // b_a = nu + o_i, and the dimension counts W too.
                double df = draw.nu + dimension - 1;
                data.skewing[r] = Latents.skewing(
                        observed.distances[r], observed.means[r], observed.rootPrecisions[r], df, draw.nu, rng);
            }
            data.weights[r] = Latents.weight(observed.withSkewing(r), dimension, draw.nu, rng);
        }
        for (GapStep pattern : observed.patterns) {
            pattern.draw(rng);
        }
    }
}
