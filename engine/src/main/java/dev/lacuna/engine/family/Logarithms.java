package dev.lacuna.engine.family;

import dev.lacuna.engine.design.Identification;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** Takes the logarithm of an outcome. */
final class Logarithms {
    private static final int MOST_FAULTS = 20;

    private Logarithms() {}

    /** Adds a fault for each subject with a value that has none. */
    static Trial of(Trial trial, List<Fault> faults) {
        double[][] values = trial.grid().values();
        List<String> refused = IntStream.range(0, values.length)
                .filter(i -> Arrays.stream(values[i]).anyMatch(y -> y <= 0))
                .mapToObj(trial.subjects()::get)
                .toList();
        for (String id : refused.subList(0, Math.min(MOST_FAULTS, refused.size()))) {
            faults.add(Identification.outcomeFault(
                            trial, "Subject " + id + " has an outcome that is not above 0, so it has no logarithm.")
                    .forSubject(id));
        }
        if (refused.size() > MOST_FAULTS) {
            faults.add(
                    Identification.outcomeFault(trial, "So do " + (refused.size() - MOST_FAULTS) + " more subjects."));
        }
        double[][] logs = Arrays.stream(values)
                .map(row -> Arrays.stream(row).map(FastMath::log).toArray())
                .toArray(double[][]::new);
        return trial.withOutcome(new Measured(trial.outcome().name(), logs));
    }
}
