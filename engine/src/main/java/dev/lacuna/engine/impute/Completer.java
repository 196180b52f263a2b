package dev.lacuna.engine.impute;

import dev.lacuna.engine.random.Rng;
import org.jspecify.annotations.Nullable;

/** Completes a sample's outcomes from one draw after another. It has state, so each thread needs its own. */
public interface Completer {
    /**
     * Takes the draw that starts at {@code at}, and the random numbers that all rules share.
     *
     * @param rng null for conditional means
     */
    void load(double[] draws, int at, @Nullable Rng rng);

    /** Writes a value for each of the {@link MissingCells} under one of the rules, as the analysis takes it. */
    void complete(int rule, double[] cells);

    /** What the last {@link #complete} added to each cell as its delta. The next call overwrites it. */
    double[] deltas();

    /** Writes the state from which a {@link FurtherDelta} moves the last completed values of a visit. */
    void save(int visit, double[] state, int at);
}
