package dev.lacuna.engine.outcome;

import dev.lacuna.engine.text.Decimals;
import java.util.List;

/** A number at each visit. */
public final class Measured extends OutcomeGrid {
    /** @param values by subject, then visit; NaN where missing */
    public Measured(String name, double[][] values) {
        super(name, values);
    }

    @Override
    public List<String> levels() {
        return List.of();
    }

    @Override
    public String label(double value) {
        return Decimals.shortest(value).toPlainString();
    }
}
