package dev.lacuna.engine.impute;

import dev.lacuna.engine.random.Rng;
import org.jspecify.annotations.Nullable;

/** Readies the subjects' courses from one draw after another. It has state, so each thread needs its own. */
public interface Completer {

    /**
     * Takes the draw that starts at {@code at}, and the random numbers that all rules share.
     *
     * @param rng null for conditional means
     */
    void load(double[] draws, int at, @Nullable Rng rng);

    /** The courses that {@link #load} fills in. */
    Courses courses();

    /** For a categorical outcome, the draw's: category k lies between entries k and k + 1. */
    default double[] cutpoints(int visit) {
        throw new UnsupportedOperationException("A continuous outcome has no cut-points");
    }

    static int category(double latent, double[] cutpoints) {
        int k = 0;
        while (latent > cutpoints[k + 1]) {
            k++;
        }
        return k;
    }
}
