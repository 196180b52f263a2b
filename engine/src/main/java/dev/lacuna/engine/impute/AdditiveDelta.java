package dev.lacuna.engine.impute;

import dev.lacuna.engine.outcome.OutcomeGrid;

/** A delta that is added to the outcome itself. The state is the imputed values. */
public record AdditiveDelta(OutcomeGrid outcome) implements FurtherDelta {
    @Override
    public double unit(int visit) {
        return Math.sqrt(outcome.variance(visit));
    }

    @Override
    public int stateSize(int cells) {
        return cells;
    }

    @Override
    public double value(double[] state, int at, int cells, int c, double delta) {
        return state[at + c] + delta;
    }
}
