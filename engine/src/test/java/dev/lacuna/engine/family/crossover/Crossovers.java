package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;

/** Crossover trials for tests. */
final class Crossovers {
    private Crossovers() {}

    /** Subjects take the sequences in turn. Their values come period by period. */
    static Trial of(double[][] y, List<String> sequences) {
        int periods = sequences.get(0).length();
        var given = new int[y.length][];
        Arrays.setAll(
                given,
                i -> sequences
                        .get(i % sequences.size())
                        .chars()
                        .map(letter -> letter - 'A')
                        .toArray());
        int treatments = 1 + String.join("", sequences).chars().max().orElseThrow() - 'A';
        var design = new CrossoverLayout(
                levels("period", "1234", periods),
                levels("gene", "uvwx", y[0].length / periods),
                levels("drug", "ABC", Math.max(2, treatments)),
                given);
        return design.trial(Trials.of(y, 1).subjects(), new Measured("Y", y), List.of());
    }

    private static CrossoverLayout.Levels levels(String column, String letters, int count) {
        return new CrossoverLayout.Levels(
                column,
                letters.chars().limit(count).mapToObj(Character::toString).toList());
    }

    static PlanBuilder plan() {
        return Plan.builder().family(ModelSpec.Family.CROSSOVER);
    }
}
