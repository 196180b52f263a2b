package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.family.Cursor;
import dev.lacuna.engine.pool.Pooled;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The numbers that a crossover fit passes on, in the order in which they are packed.
 *
 * @param converged false if any Monte Carlo EM did not
 * @param withoutEffect the log-likelihood without each effect in turn
 * @param values each of the {@link CrossoverQuantities}: for the fit, and then for each comparator
 */
record CrossoverSummary(
        double logLikelihood,
        boolean converged,
        double[] withoutEffect,
        List<Pooled[]> values,
        Optional<RestrictedFit> restricted) {
    private static final int HEAD = 2;
    private static final int RESTRICTED_HEAD = 3;
    private static final int PER_VALUE = 5;

    /** @param differences those of the REML fit; 0 if there is none */
    record Shape(int effects, int sets, int quantities, int differences) {
        int size() {
            return HEAD
                    + effects
                    + (sets * quantities + differences) * PER_VALUE
                    + (differences > 0 ? RESTRICTED_HEAD : 0);
        }
    }

    double[] pack(Shape shape) {
        var out = new Cursor(new double[shape.size()]);
        out.put(logLikelihood).put(converged ? 1 : 0);
        for (double reduced : withoutEffect) {
            out.put(reduced);
        }
        values.forEach(set -> put(List.of(set), out));
        restricted.ifPresent(fit -> {
            put(fit.differences(), out);
            out.put(fit.subject()).put(fit.correlation()).put(fit.inflation());
        });
        return out.values();
    }

    static CrossoverSummary unpack(double[] packed, Shape shape) {
        var in = new Cursor(packed);
        double logLikelihood = in.next();
        boolean converged = in.next() == 1;
        var withoutEffect = new double[shape.effects];
        for (int e = 0; e < withoutEffect.length; e++) {
            withoutEffect[e] = in.next();
        }
        var values = new ArrayList<Pooled[]>();
        for (int set = 0; set < shape.sets; set++) {
            values.add(next(shape.quantities, in));
        }
        Optional<RestrictedFit> restricted = shape.differences == 0
                ? Optional.empty()
                : Optional.of(new RestrictedFit(List.of(next(shape.differences, in)), in.next(), in.next(), in.next()));
        return new CrossoverSummary(logLikelihood, converged, withoutEffect, values, restricted);
    }

    private static void put(List<Pooled> values, Cursor out) {
        for (Pooled value : values) {
            out.put(value.estimate())
                    .put(value.se())
                    .put(value.df())
                    .put(value.mcse())
                    .put(value.fmi());
        }
    }

    private static Pooled[] next(int count, Cursor in) {
        var values = new Pooled[count];
        for (int k = 0; k < count; k++) {
            values[k] = new Pooled(in.next(), in.next(), in.next(), in.next(), in.next());
        }
        return values;
    }
}
