package dev.lacuna.engine.model;

import dev.lacuna.engine.impute.Completer;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.Rule;
import java.util.List;

/** A family's model of one trial. */
public interface Model {

    Sampler sampler();

    Completer completer(MissingCells missing, List<Rule> rules);
}
