package dev.lacuna.engine.impute;

import dev.lacuna.engine.trial.Trial;
import java.util.List;

/** How one fit's draws complete the data. */
@FunctionalInterface
public interface Completion {
    /** @param observed all that was observed, which can be more than the model was fitted to */
    Completer completer(Trial observed, MissingCells missing, List<Rule> rules);
}
