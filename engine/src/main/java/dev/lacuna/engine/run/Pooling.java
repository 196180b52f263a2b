package dev.lacuna.engine.run;

import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.results.Results;
import java.util.Optional;

/**
 * Collects what imputation made, and pools it. Sums run in draw order within a task and then in task order, so the
 * order of arrival changes no bit; a batch that comes twice counts once. Safe for several threads.
 */
public interface Pooling {
    void add(Batch batch);

    /**
     * The results, or nothing if the study needs the next round.
     *
     * @throws IllegalStateException if a batch of this round or an earlier one is absent
     * @throws FitException if the draws gave no finite result
     */
    Optional<Results> finish(int round);
}
