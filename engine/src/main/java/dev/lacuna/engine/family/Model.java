package dev.lacuna.engine.family;

import dev.lacuna.engine.impute.Completer;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.outcome.OutcomeGrid;
import java.util.List;

/** A family's model of one trial. */
public interface Model {

    Sampler sampler();

    /** @param observed all that was observed, which can be more than the model was fitted to */
    Completer completer(OutcomeGrid observed, MissingCells missing, List<Rule> rules);
}
