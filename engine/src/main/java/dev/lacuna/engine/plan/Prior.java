package dev.lacuna.engine.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sigma ~ inverse-Wishart(scale, df), and the coefficients given Sigma are matrix normal. It is stated on the raw
 * columns: the intercept, then the covariates' terms in the plan's order, then the arms but the baseline.
 *
 * @param df nu0
 * @param scale A, visits by visits
 * @param precision M, terms by terms; a zero row and column makes that term's prior flat
 * @param mean alpha0, visits by terms
 */
public record Prior(
        @Nullable Double df,
        @Nullable Values scale,
        @Nullable Values precision,
        @Nullable Values mean) {

    public static final Prior DEFAULT = new Prior(null, null, null, null);

    /** This prior, with another's values where it has none. */
    public Prior or(Prior defaults) {
        return new Prior(
                df != null ? df : defaults.df,
                scale != null ? scale : defaults.scale,
                precision != null ? precision : defaults.precision,
                mean != null ? mean : defaults.mean);
    }

    /** A matrix as a plan may write it. */
    public sealed interface Values {

        /** That multiple of the identity; for the mean, that value everywhere. */
        record Scalar(double value) implements Values {}

        /** The diagonal; for the mean, one value per term, at every visit. */
        record Vector(List<Double> values) implements Values {}

        /** Every entry, row by row. */
        record Matrix(List<List<Double>> rows) implements Values {}
    }
}
