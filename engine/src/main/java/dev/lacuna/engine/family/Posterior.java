package dev.lacuna.engine.family;

import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.plan.Covariance;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.results.Warning;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A posterior distribution that Markov chains explore. */
public interface Posterior {

    /** The parameters that a chain reports, in its order. */
    List<Label> labels();

    int drawSize();

    /** A chain from a dispersed start. */
    Chain chain(Rng rng);

    /** The structure of the covariance over visits, if the model has one of the nine. */
    default @Nullable Covariance covariance() {
        return Covariance.US;
    }

    /** What the data leave to the prior. */
    default List<Warning> warnings() {
        return List.of();
    }

    /** For DIC, if the model has a likelihood that can be evaluated. */
    default Optional<Deviance> deviance() {
        return Optional.empty();
    }

    /** The subjects, if a chain gives each a weight. */
    default List<String> weightedSubjects() {
        return List.of();
    }
}
