package dev.lacuna.engine.family.continuous;

import dev.lacuna.engine.design.Identification;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.outcome.ModelScale;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.Transform;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** A trial whose outcome is a number, on the scale that its plan asks for. */
public record ContinuousOutcome(Trial trial, ModelScale scale) {
    private static final int MOST_FAULTS = 20;

    public static ContinuousOutcome claim(Claims keys, Trial trial) {
        if (!(trial.outcome() instanceof Measured)) {
            keys.refuse(
                    Identification.outcomeFault(trial, "The outcome is text, which needs a binary or ordinal model."));
        }
        if (keys.get(ModelKeys.TRANSFORM) == Transform.NONE) {
            return new ContinuousOutcome(trial, ModelScale.MEASURED);
        }
        if (refuseAnyNotPositive(keys, trial)) {
            // The values themselves stand in, so that the checks of the data find no gaps that are not there.
            return new ContinuousOutcome(trial, ModelScale.LOG);
        }
        double[][] logs = Arrays.stream(trial.grid().values())
                .map(row -> Arrays.stream(row).map(FastMath::log).toArray())
                .toArray(double[][]::new);
        return new ContinuousOutcome(
                trial.withOutcome(new Measured(trial.outcome().name(), logs)), ModelScale.LOG);
    }

    /** Tells whether there were any. */
    private static boolean refuseAnyNotPositive(Claims keys, Trial trial) {
        double[][] values = trial.grid().values();
        List<String> refused = IntStream.range(0, values.length)
                .filter(i -> Arrays.stream(values[i]).anyMatch(y -> y <= 0))
                .mapToObj(trial.subjects()::get)
                .toList();
        for (String id : refused.subList(0, Math.min(MOST_FAULTS, refused.size()))) {
            keys.refuse(Identification.outcomeFault(
                            trial, "Subject " + id + " has an outcome that is not above 0, so it has no logarithm.")
                    .forSubject(id));
        }
        if (refused.size() > MOST_FAULTS) {
            keys.refuse(
                    Identification.outcomeFault(trial, "So do " + (refused.size() - MOST_FAULTS) + " more subjects."));
        }
        return !refused.isEmpty();
    }
}
