package dev.lacuna.engine.family;

import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.outcome.ModelScale;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.results.Description;
import dev.lacuna.engine.results.FitSummary;
import dev.lacuna.engine.trial.Trial;
import java.util.List;
import java.util.Optional;

/**
 * A family with its settings, on one trial. It is made even if its settings have faults, so that more can be found:
 * making it must fit nothing. Only {@link #check} and the accessors are called until it is known to have none.
 */
public interface Model {
    /** With the outcome as the model has it: logged, say, or as categories. All later steps get this one. */
    Trial trial();

    ModelScale scale();

    /** Its covariates that do not vary with time, which an analysis adjusts for by default. */
    List<String> baselineCovariates();

    /**
     * Every reason why the model cannot be fitted, or cannot serve these rules.
     *
     * @param fitted with only the outcomes that the fit may use
     */
    List<Fault> check(Trial fitted, List<Rule> rules);

    /**
     * Faults of plans that a released version ran. A new plan is refused for them, but a stored run must still open, so
     * it only gets a warning.
     */
    default List<Fault> objections(List<Rule> rules) {
        return List.of();
    }

    /**
     * Why results under these rules may mislead. It is asked only of a model with no fault.
     *
     * @param fitted with only the outcomes that the fit may use
     */
    default List<String> cautions(Trial fitted, List<Rule> rules) {
        return List.of();
    }

    /** Whether each arm has a variance of its own. */
    default boolean hasVarianceByArm() {
        return false;
    }

    /** The model, for the report. */
    String describe(FitSummary fit);

    /** What a report calls the outcome. */
    default String outcomeName() {
        return scale().name(trial().outcome());
    }

    /** Whether its outcome is a response or none, so that an analysis need not say what one is. */
    default boolean isOfResponses() {
        return false;
    }

    /** Whether its estimates are logarithms that the results also give as ratios. */
    default boolean reportsRatios() {
        return false;
    }

    /** To precede "analysis of". */
    default String title() {
        return "Missing-data sensitivity";
    }

    default Description.Criteria criteria() {
        return new Description.Criteria(
                "REML log-likelihood",
                "These are of the logarithms, so they cannot be compared with those of a fit without them.");
    }

    /** The columns for Little's test, if it suits this kind of outcome. */
    default Optional<OutcomeGrid> tableForMcarTest() {
        return trial().outcome() instanceof Measured measured ? Optional.of(measured) : Optional.empty();
    }
}
