package dev.lacuna.engine.analysis;

import dev.lacuna.engine.pool.Pooled;

/** One scenario's rows, over all completed data sets. */
public interface PooledRow {
    Pooled of(Quantity quantity);

    /** Of the first number of a pair. */
    double mean(int pair);
}
