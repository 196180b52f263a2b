package dev.lacuna.engine.strategy;

import dev.lacuna.engine.impute.Assumption;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.plan.VisitTimes;
import dev.lacuna.engine.trial.Trial;

/** A strategy with no settings, which is its own assumption. */
public interface PlainStrategy extends ImputationStrategy, Assumption {
    @Override
    default Assumption resolve(Claims keys, Trial trial, VisitTimes times) {
        return this;
    }
}
