package dev.lacuna.engine.outcome;

import java.util.List;

/** One of some levels at each visit. */
public final class Categorical extends OutcomeGrid {
    private final List<String> levels;

    /** @param values by subject, then visit: an index into the levels, or NaN where missing */
    public Categorical(String name, double[][] values, List<String> levels) {
        super(name, values);
        this.levels = List.copyOf(levels);
    }

    @Override
    public List<String> levels() {
        return levels;
    }

    @Override
    public String label(double value) {
        return levels.get((int) value);
    }
}
