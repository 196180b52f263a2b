package dev.lacuna.engine.model;

import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.results.Warning;
import java.util.List;
import java.util.Optional;

/** A posterior distribution that Markov chains explore. */
public interface Posterior {

    /** The parameters that a chain reports, in its order. */
    List<Label> labels();

    int drawSize();

    /** A chain from a dispersed start. */
    Chain chain(Rng rng);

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
