package dev.lacuna.engine.analysis;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.plan.Significance;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.results.Warning;
import java.util.List;
import java.util.Optional;

/**
 * An analysis with its settings, on one trial. It turns a completed data set into a row of pairs: an estimate and its
 * variance for each quantity, and any notes of its own, whose means over the data sets it gets back. Immutable.
 */
public interface Analysis {
    /** How its estimates follow the outcomes. */
    enum Linearity {
        /** They are linear, and their variances quadratic, so a tipping point has a closed form. */
        EXACT,
        /** They are so nearly linear that conditional means may stand for imputations. */
        SMOOTH,
        /** They move in steps, so only random imputations will do. */
        NONE
    }

    /** In the order of the results. The first one's kind is the main one: that of tipping points and of precision. */
    List<Quantity> quantities();

    /** How many pairs a row has. */
    default int pairs() {
        return quantities().size();
    }

    Linearity linearity();

    /** What decides its {@link #linearity} besides its name, to follow that name in a fault. */
    default String variant() {
        return "";
    }

    /** Whether a data set costs work for every subject, and not only for its imputed values. */
    boolean touchesEveryone();

    /** @throws FitException if this sample of subjects cannot be analysed */
    Estimator estimator(MissingCells sample);

    /** Whether a resample has what its {@link #estimator} needs. */
    boolean canAnalyse(int[] members);

    /** Its terms, if a covariate can have levels that a resample lacks. */
    default Optional<Design> design() {
        return Optional.empty();
    }

    /** @param scenarios those of one fit */
    default List<Warning> warnings(List<PooledRow> scenarios) {
        return List.of();
    }

    /** Empty for the usual interval, the estimate plus or minus some standard errors. */
    default Optional<Pooled.Interval> interval(Quantity quantity, PooledRow row, Significance significance) {
        return Optional.empty();
    }

    /** What a comparison's p-value is of: its distance from the null, unless it has its own {@link #interval}. */
    default Pooled tested(Quantity quantity, PooledRow row, Significance significance) {
        return row.of(quantity).from(significance.nullDifference());
    }

    /** Whether its variances assume that the outcome varies alike in every arm. */
    default boolean poolsVariances() {
        return false;
    }

    /** For the report. */
    String describe();
}
