package dev.lacuna.engine.method;

import dev.lacuna.engine.family.ModelFamily;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Component;
import dev.lacuna.engine.trial.Trial;

/** What {@code inference.method} names. A family's default is the first in the list that serves it. */
public interface InferenceMethod extends Component {
    boolean serves(ModelFamily family);

    /** Such as {@code Conditional mean imputation}. */
    String title();

    /** The same for a terminal, with the count that the results have as {@code fit.imputations}. */
    default String headline(int imputations) {
        return title() + ", " + imputations + " imputations";
    }

    /** Claims its keys, and has a family that it serves claim its own. */
    Procedure resolve(ModelFamily family, Claims keys, Trial trial);
}
