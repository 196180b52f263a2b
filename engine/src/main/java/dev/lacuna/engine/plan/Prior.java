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
 * @param cutpointVariance ordinal: of each free cut-point; infinite for a flat prior
 * @param determinantPower binary and ordinal: the correlation's prior is multiplied by its determinant to this power
 */
public record Prior(
        @Nullable Double df,
        @Nullable Values scale,
        @Nullable Values precision,
        @Nullable Values mean,
        @Nullable Double cutpointVariance,
        @Nullable Double determinantPower) {

    public static final Prior DEFAULT = of(null, null, null, null);

    public static final Prior JEFFREYS = of(0.0, new Values.Scalar(0), new Values.Scalar(0), new Values.Scalar(0));

    /** For a continuous outcome. */
    public static Prior of(
            @Nullable Double df, @Nullable Values scale, @Nullable Values precision, @Nullable Values mean) {
        return new Prior(df, scale, precision, mean, null, null);
    }

    /** This prior, with another's values where it has none. */
    public Prior or(Prior defaults) {
        return new Prior(
                df != null ? df : defaults.df,
                scale != null ? scale : defaults.scale,
                precision != null ? precision : defaults.precision,
                mean != null ? mean : defaults.mean,
                cutpointVariance != null ? cutpointVariance : defaults.cutpointVariance,
                determinantPower != null ? determinantPower : defaults.determinantPower);
    }

    /** A matrix as a plan may write it. */
    public sealed interface Values {

        /** That multiple of the identity; for the mean, that value everywhere. */
        record Scalar(double value) implements Values {}

        /** The diagonal; for the mean, one value per term, at every visit. */
        record Vector(List<Double> values) implements Values {}

        /** Every entry, row by row. */
        record Matrix(List<List<Double>> rows) implements Values {}

        /** For the precision only: that multiple of the identity, were the columns centred and scaled to SD 1. */
        record Standardised(double value) implements Values {}

        /** For the scale of the t and skew families only: Huang and Wand's prior, whose SDs are half-t with this scale. */
        record HalfT(double scale) implements Values {}
    }
}
