package dev.lacuna.engine.impute;

import java.util.Optional;

/**
 * A strategy with its settings: what a subject's outcomes follow from their event on. Imputation conditions a normal
 * distribution with this mean on what was observed, so one assumption serves every family that has a {@link Course}.
 */
public interface Assumption {
    /** The strategy's. */
    String name();

    /**
     * Writes the subject's mean at every visit. It is called for each draw, so it allocates nothing.
     *
     * @param event the first visit that the event affects
     */
    void mean(Course course, int event, double[] mean);

    /** The first visit whose regression on the earlier ones is the reference arm's; {@code visits} if none is. */
    int firstVisitAsReference(int event, int visits);

    /** Whether outcomes observed after the event may be fitted, as those of a subject with no event are. */
    default boolean isIgnorable() {
        return false;
    }

    /** Whether it changes a subject of a reference arm, who has no other arm to borrow from. */
    default boolean movesReferenceArm() {
        return false;
    }

    /** Whether it is undefined where each arm has its own covariance. */
    default boolean needsOneCovariance() {
        return false;
    }

    /** Whether it carries a mean from one visit to another, so that the visits must share their origin. */
    default boolean needsOneOrigin() {
        return false;
    }

    /** Whether the subject's own mean at a visit before the event, or the arm's effect there, bears on their later values. */
    default boolean carriesForward(int visit, int event) {
        return false;
    }

    /** Why it cannot serve a subject with an event at this visit, to follow the subject's name. */
    default Optional<String> obstacle(int event) {
        return Optional.empty();
    }

    /**
     * Changes imputed values in the light of the whole completed sample, after every subject's have been drawn and
     * before any delta is added.
     */
    default void revise(Rule rule, MissingCells sample, double[] cells) {}

    /** What it assumes, for the report. */
    String describe();

    /** Whether its words have a setting of the scenario's, so that a report must give them each time. */
    default boolean hasSettings() {
        return false;
    }
}
