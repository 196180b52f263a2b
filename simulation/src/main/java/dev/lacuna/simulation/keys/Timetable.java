package dev.lacuna.simulation.keys;

import dev.lacuna.io.data.DataSpec;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** What a subject's outcomes are called in the data. */
public interface Timetable {
    /** A further column of the data, whose text depends on the outcome's place among the subject's. */
    record Naming(String column, IntFunction<String> text) {}

    /** Those that {@code data.visits} lists. */
    List<String> visits();

    /** How many outcomes a subject has at each. */
    default int perVisit() {
        return 1;
    }

    default int outcomes() {
        return visits().size() * perVisit();
    }

    /** Whether each estimate is of one of the visits. */
    default boolean isEstimatedByVisit() {
        return true;
    }

    /** What a subject of one of the population's arms is given for an outcome, if that is not the arm's own name. */
    default Optional<String> treatment(int arm, int place) {
        return Optional.empty();
    }

    default List<Naming> namings(DataSpec data) {
        return List.of();
    }

    /** One outcome at each visit. */
    record Parallel(List<String> visits) implements Timetable {}
}
