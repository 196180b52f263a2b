package dev.lacuna.engine.analysis;

import dev.lacuna.engine.family.ImputationModel;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Component;
import dev.lacuna.engine.results.Scales;

/** What {@code analysis.model} names. */
public interface AnalysisModel extends Component {
    /** Whether it can analyse this model's outcome. */
    boolean suits(Model model);

    /**
     * Whether it is the analysis of a plan that names none. The first in the list that says so is.
     *
     * @param statesResponse whether the plan has {@code analysis.response}
     */
    default boolean isUsualFor(Model model, boolean statesResponse) {
        return false;
    }

    /** What its estimates are of. A table of stored results asks too, so it needs no trial. */
    Scales scales(String outcome, boolean hasArms);

    /** Claims its keys and adds its faults. It is made even with faults, so making it must fit nothing. */
    Analysis resolve(Claims keys, ImputationModel model);
}
