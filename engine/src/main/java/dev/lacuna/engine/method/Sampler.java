package dev.lacuna.engine.method;

import dev.lacuna.engine.family.Findings;
import dev.lacuna.engine.impute.Completion;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Makes the draws of one fit, in parts that can run anywhere and in any order. */
public interface Sampler {

    /** How many numbers a draw has. */
    int drawSize();

    /** How many numbers {@link #sample} returns for this part. */
    int summarySize(Part part);

    /** Roughly how many sweeps over the trial's outcomes this part costs. */
    long sweeps(Part part);

    /**
     * Hands each of the part's draws to {@code draws}, in an array that it then reuses.
     *
     * @return what {@link #findings} needs from this part
     */
    double[] sample(Part part, Consumer<double[]> draws, BooleanSupplier cancelled);

    /** How its draws complete the data. */
    Completion completion();

    /** The samples of subjects that its draws were fitted to, if they are {@link RefitDraw}s. */
    default Optional<Resamples> resamples() {
        return Optional.empty();
    }

    /** What the fit itself shows, from the summaries of its parts, in order. */
    Findings findings(List<double[]> summaries);
}
