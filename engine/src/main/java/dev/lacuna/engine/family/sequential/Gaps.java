package dev.lacuna.engine.family.sequential;

import dev.lacuna.engine.outcome.OutcomeGrid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The subjects who have the same gaps and the same last visit. They share the gaps' conditional precision, so a chain
 * factors it once an iteration.
 *
 * @param held how many visits the chain holds for them
 * @param visits those of the gaps, in order
 * @param subjects by their numbers in the trial
 */
public record Gaps(int held, int[] visits, int[] subjects) {
    private record Key(int held, List<Integer> visits) {}

    /** Every pattern with a gap, shortest first. */
    public static List<Gaps> of(OutcomeGrid outcome, int[] held) {
        var groups = new LinkedHashMap<Key, List<Integer>>();
        for (int subject : outcome.incomplete()) {
            List<Integer> visits = IntStream.range(0, held[subject])
                    .filter(j -> !outcome.isObserved(subject, j))
                    .boxed()
                    .toList();
            if (!visits.isEmpty()) {
                groups.computeIfAbsent(new Key(held[subject], visits), key -> new ArrayList<>())
                        .add(subject);
            }
        }
        var found = new ArrayList<Gaps>();
        groups.forEach((key, subjects) -> found.add(new Gaps(key.held, toArray(key.visits), toArray(subjects))));
        found.sort(Comparator.comparingInt(Gaps::held));
        return found;
    }

    private static int[] toArray(List<Integer> values) {
        return values.stream().mapToInt(value -> value).toArray();
    }
}
