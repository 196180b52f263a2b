package dev.lacuna.validation.calibration;

import dev.lacuna.engine.family.Posterior;
import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.trial.Trial;
import java.util.function.UnaryOperator;

/**
 * The product's sampler, as it is or with an error planted.
 *
 * @param sees the trial as its steps read it
 */
record TestedSampler(Plan plan, UnaryOperator<Trial> sees, Wrapper wrapper) {

    /** Stands between the real chain and whoever reads it. */
    interface Wrapper {
        Wrapper NONE = (chain, posterior, dice) -> chain;

        Chain wrap(Chain chain, Posterior posterior, Dice dice);
    }

    static TestedSampler of(Plan plan) {
        return of(plan, Wrapper.NONE);
    }

    static TestedSampler of(Plan plan, Wrapper wrapper) {
        return new TestedSampler(plan, UnaryOperator.identity(), wrapper);
    }
}
