package dev.lacuna.engine.trial;

import java.util.List;

/**
 * Who was randomised to what.
 *
 * @param name the column
 * @param levels the arms' labels; the first is the baseline of every model, and its own reference
 * @param ofSubject each subject's arm, as an index into {@code levels}
 * @param reference each arm's reference arm, as an index into {@code levels}
 */
public record Arms(String name, List<String> levels, int[] ofSubject, int[] reference) {

    public Arms {
        levels = List.copyOf(levels);
    }

    /** For a study with no arms: everyone is in one, named All. */
    public static Arms none(int subjects) {
        return new Arms("", List.of("All"), new int[subjects], new int[1]);
    }

    public boolean isNone() {
        return name.isEmpty();
    }

    public int count() {
        return levels.size();
    }

    public boolean isReference(int arm) {
        return reference[arm] == arm;
    }
}
