package dev.lacuna.io.draft;

import dev.lacuna.engine.text.Decimals;
import dev.lacuna.engine.text.Labels;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What one column looks like, in bounded memory. */
final class Profile {

    private static final int MOST_LEVELS = 100;
    private static final int LONGEST_LEVEL = 200;

    private final int index;
    private final String name;
    private final Map<String, Integer> counts = new HashMap<>();
    private final int[] firstHashes = new int[Watched.MOST];
    private int present;
    private int numbers;
    private int missing;
    private boolean varies;

    Profile(int index, String name) {
        this.index = index;
        this.name = name;
    }

    /** @param subject its number, or -1 if it is not watched */
    void add(String label, int subject) {
        if (label.isEmpty()) {
            missing++;
            return;
        }
        present++;
        numbers += Decimals.isNumber(label) ? 1 : 0;
        if (label.length() <= LONGEST_LEVEL && (counts.size() < MOST_LEVELS || counts.containsKey(label))) {
            counts.merge(label, 1, Integer::sum);
        }
        if (subject >= 0) {
            int hash = 2 * label.hashCode() + 1;
            varies |= firstHashes[subject] != 0 && firstHashes[subject] != hash;
            firstHashes[subject] = hash;
        }
    }

    int index() {
        return index;
    }

    String name() {
        return name;
    }

    /** Whether the whole name fits this pattern, in any letter case. */
    boolean isNamed(String pattern) {
        return name.matches("(?i)" + pattern);
    }

    /** Most values are numbers. The rest are for the reader of the plan to refuse. */
    boolean isNumeric() {
        return 2 * numbers > present;
    }

    int missing() {
        return missing;
    }

    boolean variesWithinSubjects() {
        return varies;
    }

    /** The first hundred, sorted. */
    List<String> levels() {
        return Labels.sorted(counts.keySet());
    }

    int count(String level) {
        return counts.getOrDefault(level, 0);
    }

    String commonestLevel() {
        return levels().stream().max(Comparator.comparingInt(this::count)).orElse("");
    }
}
