package dev.lacuna.engine.family;

import dev.lacuna.engine.impute.FurtherDelta;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.Response;
import java.util.Optional;

/** A model whose draws complete the data. */
public interface ImputationModel extends Model {
    /**
     * What a model assumes of dropouts by itself, so that it takes no strategy.
     *
     * @param start when that applies from
     */
    record OwnAssumption(String start, String meaning) {}

    FurtherDelta furtherDelta();

    default int defaultImputations() {
        return 1000;
    }

    default Optional<OwnAssumption> ownAssumption() {
        return Optional.empty();
    }

    /** Claims {@code analysis.response}, and gives it in terms of the outcome as the model has it. */
    default Optional<Response> claimResponse(Claims keys) {
        return keys.find(AnalysisKeys.RESPONSE);
    }
}
