package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.family.Cursor;
import dev.lacuna.engine.pool.Pooled;
import java.util.ArrayList;
import java.util.List;

/**
 * The numbers that a crossover fit passes on, in the order in which they are packed.
 *
 * @param converged false if any Monte Carlo EM did not
 * @param withoutEffect the log-likelihood without each effect in turn
 * @param values each of the {@link CrossoverQuantities}: for the fit, and then for each comparator
 */
record CrossoverSummary(double logLikelihood, boolean converged, double[] withoutEffect, List<Pooled[]> values) {
    private static final int HEAD = 2;
    private static final int PER_VALUE = 5;

    static int size(int effects, int sets, int quantities) {
        return HEAD + effects + sets * quantities * PER_VALUE;
    }

    double[] pack() {
        var out = new Cursor(new double[size(withoutEffect.length, values.size(), values.get(0).length)]);
        out.put(logLikelihood).put(converged ? 1 : 0);
        for (double reduced : withoutEffect) {
            out.put(reduced);
        }
        for (Pooled[] set : values) {
            for (Pooled value : set) {
                out.put(value.estimate())
                        .put(value.se())
                        .put(value.df())
                        .put(value.mcse())
                        .put(value.fmi());
            }
        }
        return out.values();
    }

    static CrossoverSummary unpack(double[] packed, int effects, int sets, int quantities) {
        var in = new Cursor(packed);
        double logLikelihood = in.next();
        boolean converged = in.next() == 1;
        var withoutEffect = new double[effects];
        for (int e = 0; e < effects; e++) {
            withoutEffect[e] = in.next();
        }
        var values = new ArrayList<Pooled[]>();
        for (int set = 0; set < sets; set++) {
            values.add(new Pooled[quantities]);
            for (int k = 0; k < quantities; k++) {
                values.get(set)[k] = new Pooled(in.next(), in.next(), in.next(), in.next(), in.next());
            }
        }
        return new CrossoverSummary(logLikelihood, converged, withoutEffect, values);
    }
}
