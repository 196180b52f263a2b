package dev.lacuna.engine.family.sequential;

import dev.lacuna.engine.key.Cases;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Form;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.key.KeySet;
import dev.lacuna.engine.key.NumberForm;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.text.Numbers;

/**
 * Sigma ~ inverse-Wishart(scale, df), and the coefficients given Sigma are matrix normal. It is stated on the raw
 * columns: the intercept, then the covariates' terms in the plan's order, then the arms but the baseline.
 *
 * @param df nu0
 * @param scale A, visits by visits
 * @param precision M, terms by terms; a zero row and column makes that term's prior flat
 * @param mean alpha0, visits by terms
 */
public record WishartPrior(double df, PriorMatrix scale, PriorMatrix precision, PriorMatrix mean) {
    public static final WishartPrior JEFFREYS =
            new WishartPrior(0, PriorMatrix.Scalar.ZERO, PriorMatrix.Scalar.ZERO, PriorMatrix.Scalar.ZERO);

    public static final Key<Double> DF =
            Key.of("model.prior.df", NumberForm.atLeast(0), "Degrees of freedom of the inverse-Wishart prior.");

    public static final Key<PriorMatrix> SCALE = Key.of(
            "model.prior.scale",
            formWith(
                    PriorMatrix.HalfT.class,
                    positive("halfT", "Each SD is half-t with this scale.")
                            .as(PriorMatrix.HalfT::new, PriorMatrix.HalfT::scale)),
            "Its scale, visits by visits.");

    public static final Key<PriorMatrix> PRECISION = Key.of(
            "model.prior.precision",
            formWith(
                    PriorMatrix.Standardised.class,
                    positive("standardised", "On columns centred and scaled to SD 1.")
                            .as(PriorMatrix.Standardised::new, PriorMatrix.Standardised::value)),
            "Of the coefficients, terms by terms.");

    public static final Key<PriorMatrix> MEAN =
            Key.of("model.prior.mean", PriorMatrix.form(new Cases<>()), "Of the coefficients, visits by terms.");

    private static Form<Double> positive(String key, String description) {
        return KeySet.holding(Key.of(key, NumberForm.above(0), description));
    }

    private static <S extends PriorMatrix> Form<PriorMatrix> formWith(Class<S> type, Form<S> mapping) {
        return PriorMatrix.form(new Cases<PriorMatrix>().when(Value::isMapping, type, mapping));
    }

    /** The plan's prior, with this one's values where it states none. */
    public WishartPrior claim(Claims keys) {
        return claimWithoutScale(keys).withScale(keys.get(SCALE, scale));
    }

    /** The same, for a model in which Sigma's scale means nothing. */
    public WishartPrior claimWithoutScale(Claims keys) {
        return new WishartPrior(keys.get(DF, df), scale, keys.get(PRECISION, precision), keys.get(MEAN, mean));
    }

    public WishartPrior withScale(PriorMatrix other) {
        return new WishartPrior(df, other, precision, mean);
    }

    public String describeDf() {
        return "inverse-Wishart with " + Numbers.exact(df) + " degrees of freedom";
    }

    /** To follow the name of Sigma. */
    public String describe(boolean hasCommon) {
        String spread = df == 0 && scale.isZero()
                ? "has Jeffreys’ non-informative prior"
                : "is " + describeDf() + " and a scale of " + scale.describe();
        if (scale instanceof PriorMatrix.HalfT halfT) {
            spread =
                    "has Huang and Wand’s prior: " + describeDf() + ", mixed so that each SD is half-t with a scale of "
                            + Numbers.fixed(halfT.scale(), Numbers.threeDigits(halfT.scale()));
        }
        return spread + ". " + describeCoefficients()
                + (hasCommon && !precision.isZero() ? " Those shared by all visits are flat." : "");
    }

    public String describeCoefficients() {
        if (precision.isZero()) {
            return "The coefficients have a flat prior.";
        }
        String centre =
                mean instanceof PriorMatrix.Scalar scalar ? Numbers.exact(scalar.value()) : "the means in the plan";
        return "Given it, the coefficients are matrix normal about " + centre + ", with a precision of "
                + precision.describe() + ".";
    }
}
