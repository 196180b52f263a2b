package dev.lacuna.simulation.crossover;

import dev.lacuna.io.crossover.CrossoverShape;
import dev.lacuna.io.data.DataSpec;
import dev.lacuna.simulation.keys.Timetable;
import java.util.List;
import java.util.Optional;

/**
 * @param visits the periods
 * @param measures empty if there is one response
 * @param sequences for each of the population's arms, the treatment in each period
 */
record CrossoverTimetable(List<String> visits, List<String> measures, List<List<String>> sequences)
        implements Timetable {
    @Override
    public int perVisit() {
        return Math.max(1, measures.size());
    }

    @Override
    public boolean isEstimatedByVisit() {
        return false;
    }

    @Override
    public Optional<String> treatment(int arm, int place) {
        return Optional.of(sequences.get(arm).get(place / perVisit()));
    }

    @Override
    public List<Naming> namings(DataSpec data) {
        return data
                .ofShape()
                .find(CrossoverShape.MEASURE)
                .map(column -> new Naming(column, place -> measures.get(place % perVisit())))
                .stream()
                .toList();
    }
}
