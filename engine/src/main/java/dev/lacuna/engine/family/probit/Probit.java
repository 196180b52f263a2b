package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.plan.SamplerKind;
import dev.lacuna.engine.trial.Trial;

/**
 * The probit model of one trial: z_i ~ N(A x_i + Z_i eta, R), with category k where c_jk < z_ij <= c_j,k+1.
 *
 * @param trial with the categories, counted from 0, that the fit may use
 */
record Probit(Trial trial, Design design, ProbitPrior prior, SamplerKind sampler) {

    int visits() {
        return trial.visitCount();
    }

    int categories() {
        return trial.grid().levels().size();
    }

    /** -1 if missing. */
    int category(int subject, int visit) {
        return trial.grid().isObserved(subject, visit) ? (int) trial.grid().values()[subject][visit] : -1;
    }

    int[] held() {
        return trial.grid().held(sampler == SamplerKind.FDA);
    }

    ProbitState emptyState() {
        return new ProbitState(visits(), design.width(), categories());
    }
}
