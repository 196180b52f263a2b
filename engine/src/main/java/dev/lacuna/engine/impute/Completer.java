package dev.lacuna.engine.impute;

import dev.lacuna.engine.random.Rng;
import org.jspecify.annotations.Nullable;

/** Completes the data from one draw under each of a fit's rules. It has state, so each thread needs its own. */
public interface Completer {

    /**
     * Takes the draw that starts at {@code at}, and the random numbers that all rules share.
     *
     * @param rng null for conditional means
     */
    void load(double[] draws, int at, @Nullable Rng rng);

    /** Writes a value for each of the {@link MissingCells}: for a categorical outcome, a latent one. */
    void complete(int rule, double[] cells);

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
