package dev.lacuna.engine.family;

import dev.lacuna.engine.key.Component;
import dev.lacuna.engine.plan.Plan;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What {@code model.family} names. A family says which methods can fit it by the interfaces that it implements:
 * {@link BayesianFamily}, {@link RefittedFamily} and {@link LikelihoodFamily}. The methods here need no trial.
 */
public interface ModelFamily extends Component {
    /**
     * The labels that a plan lists as values of the outcome.
     *
     * @param responses those of them that are a response
     */
    record Levels(Set<String> listed, Set<String> responses) {}

    /** Present if the outcome may be text. */
    default Optional<Levels> levels(Plan plan) {
        return Optional.empty();
    }

    default boolean needsArms() {
        return true;
    }

    /** Whether its estimates are of visits under scenarios, rather than of the whole trial under one assumption. */
    default boolean isEstimatedByVisit() {
        return true;
    }

    /** The parameters that a study with no arms is run for. */
    default List<String> keyParameters() {
        return List.of();
    }

    /** What fit its own tests and its criteria come from, if that is not the one behind its estimates. */
    default Optional<String> sourceOfTests() {
        return Optional.empty();
    }

    /** The hypothesis of one of its own tests, in words. */
    default Optional<String> hypothesis(String test) {
        return Optional.empty();
    }
}
