package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.impute.FurtherDelta;

/**
 * A delta that is added to a latent value. The state is the visit's latent values, then its cut-points with their
 * two infinite ends.
 */
record LatentDelta(int categories) implements FurtherDelta {
    /** Category k lies between the cut-points at {@code first + k} and {@code first + k + 1}. */
    static int category(double latent, double[] cutpoints, int first) {
        int k = 0;
        while (latent > cutpoints[first + k + 1]) {
            k++;
        }
        return k;
    }

    @Override
    public double unit(int visit) {
        return 1;
    }

    @Override
    public int stateSize(int cells) {
        return cells + categories + 1;
    }

    @Override
    public double value(double[] state, int at, int cells, int c, double delta) {
        return category(state[at + c] + delta, state, at + cells);
    }
}
