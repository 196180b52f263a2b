package dev.lacuna.engine.impute;

/** How a tipping point's delta moves a visit's imputed values, from the state that a {@link Completer} saved. */
public interface FurtherDelta {
    /** The size of a delta that matters. */
    double unit(int visit);

    /** How many numbers the state of a visit with this many missing cells has. */
    int stateSize(int cells);

    /** The value of the c-th of those cells with the delta, from the state that starts at {@code at}. */
    double value(double[] state, int at, int cells, int c, double delta);
}
