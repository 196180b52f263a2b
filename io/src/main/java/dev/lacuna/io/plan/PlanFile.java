package dev.lacuna.io.plan;

import dev.lacuna.engine.plan.Plan;

/** All that a plan file says: where the trial is in the data, and what to do with it. */
public record PlanFile(DataSpec data, Plan plan) {
    static final int VERSION = 1;
}
