package dev.lacuna.engine.strategy;

import dev.lacuna.engine.impute.Assumption;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Component;
import dev.lacuna.engine.plan.VisitTimes;
import dev.lacuna.engine.trial.Trial;

/** What a scenario's {@code strategy} names. Its keys are those of a scenario. */
public interface ImputationStrategy extends Component {
    /** Claims its keys of one scenario. The trial has whatever else it needs to know of the subjects. */
    Assumption resolve(Claims keys, Trial trial, VisitTimes times);
}
