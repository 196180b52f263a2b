package dev.lacuna.engine.impute;

/** A completer for outcomes that are jointly normal given the draw, and are analysed on that scale. */
public interface GaussianCompleter extends Completer {
    /** The courses that {@link #load} fills in. */
    Courses courses();

    @Override
    default void complete(int rule, double[] cells) {
        System.arraycopy(courses().complete(rule), 0, cells, 0, cells.length);
    }

    @Override
    default double[] deltas() {
        return courses().deltas();
    }

    @Override
    default void save(int visit, double[] state, int at) {
        courses().save(visit, state, at);
    }
}
