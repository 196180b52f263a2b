package dev.lacuna.validation.calibration;

import dev.lacuna.engine.plan.Plan;

/** An error that a sampler could have. It is planted from outside, so the product has no switch for it. */
sealed interface Mistake permits PriorMistake, StepMistake {
    /** To follow "when". */
    String describe(int times);

    /** @param times how many times its least size the error has */
    TestedSampler plant(Plan plan, int times);
}
