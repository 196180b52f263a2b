package dev.lacuna.validation.calibration;

import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.trial.Trial;
import java.util.function.ToDoubleFunction;

/** A prior and a model, from which trials are drawn. */
interface Generator {
    /** A plan that states the same prior and model. */
    PlanBuilder plan();

    String describe();

    Truth draw(Dice dice);

    /**
     * A trial and what lies behind it.
     *
     * @param complete the outcomes before any went missing
     * @param fit how well parameters fit the observed outcomes. A sampler that ignored the data would still rank each
     *     parameter uniformly, but not this (Modrák and others 2023)
     */
    record Truth(Trial trial, double[][] complete, Parameters parameters, ToDoubleFunction<Parameters> fit) {}
}
