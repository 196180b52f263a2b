package dev.lacuna.engine.model;

import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.results.Warning;
import java.util.List;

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
}
