package dev.lacuna.engine.results;

import dev.lacuna.engine.outcome.ModelScale;
import java.util.List;
import java.util.Optional;

/**
 * What was done, in the words of the components that did it, so that a report need never ask which ran.
 *
 * @param title such as {@code Latent growth analysis of SCORE}
 * @param hasRatios whether each estimate is also given as its exponential
 * @param margin what differences are tested against, if the plan states that
 * @param method such as {@code Direct likelihood}
 * @param hasPosterior whether the parameters are summaries of one
 * @param missing what is assumed of the missing values, as far as all scenarios share it
 * @param scenarios what each assumes; empty if the model admits only one assumption
 * @param terms the model, the method, the analysis and so on
 */
public record Description(
        String title,
        ModelScale scale,
        Scales scales,
        boolean hasRatios,
        Optional<Double> margin,
        String method,
        boolean hasPosterior,
        String missing,
        List<Entry> scenarios,
        List<Entry> terms,
        Criteria criteria) {

    /** A term and its meaning. */
    public record Entry(String term, String meaning) {}

    /**
     * @param likelihood what the log-likelihood is called
     * @param ofLogarithms what to know of the criteria if the outcome was logged
     */
    public record Criteria(String likelihood, String ofLogarithms) {}
}
