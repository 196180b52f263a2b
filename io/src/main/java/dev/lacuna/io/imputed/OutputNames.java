package dev.lacuna.io.imputed;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Hands out column names that differ by more than letter case, as SAS needs. */
final class OutputNames {
    private final int longest;
    private final Set<String> taken = new HashSet<>();

    OutputNames(int longest) {
        this.longest = longest;
    }

    /** Whether the name was free. */
    boolean take(String name) {
        return taken.add(name.toUpperCase(Locale.ROOT));
    }

    /**
     * A name for each of these. Those that can stay as they are go first, so that none loses its name to a changed one.
     *
     * @param legal replaces what a name may not hold
     */
    List<String> takeAll(List<String> wanted, UnaryOperator<String> legal) {
        var changed = new ArrayList<Integer>();
        for (int k = 0; k < wanted.size(); k++) {
            String name = wanted.get(k);
            if (name.length() > longest || !legal.apply(name).equals(name) || !take(name)) {
                changed.add(k);
            }
        }
        var names = new ArrayList<>(wanted);
        changed.forEach(k -> names.set(k, takeLike(legal.apply(wanted.get(k)))));
        return names;
    }

    private String takeLike(String stem) {
        for (int n = 1; ; n++) {
            String suffix = n == 1 ? "" : "_" + n;
            String name = stem.substring(0, Math.min(stem.length(), longest - suffix.length())) + suffix;
            if (take(name)) {
                return name;
            }
        }
    }
}
