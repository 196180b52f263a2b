package dev.lacuna.simulation.design;

import java.util.List;

/** What a subject's outcomes are called in the data. */
public sealed interface Timetable {
    /** The visits, or a crossover's periods. */
    List<String> visits();

    /** How many outcomes a subject has at each. */
    int perVisit();

    default int outcomes() {
        return visits().size() * perVisit();
    }

    /** One outcome at each visit. */
    record Parallel(List<String> visits) implements Timetable {
        @Override
        public int perVisit() {
            return 1;
        }
    }

    /**
     * @param measures empty if there is one response
     * @param sequences for each of the population's arms, the treatment in each period
     */
    record Crossover(List<String> visits, List<String> measures, List<List<String>> sequences) implements Timetable {
        @Override
        public int perVisit() {
            return Math.max(1, measures.size());
        }
    }
}
