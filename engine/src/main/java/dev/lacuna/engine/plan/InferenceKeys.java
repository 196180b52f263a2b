package dev.lacuna.engine.plan;

import dev.lacuna.engine.key.Cases;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Form;
import dev.lacuna.engine.key.Forms;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.key.KeySet;
import dev.lacuna.engine.key.NumberForm;
import dev.lacuna.engine.key.Settings;
import dev.lacuna.engine.key.Value;

/** The keys under {@code inference} that several methods or families share. */
public final class InferenceKeys {
    public static final Key<String> METHOD =
            Key.of("inference.method", Forms.NAME, "How uncertainty is carried into the result.");

    public static final Key<Imputations> IMPUTATIONS = Key.of(
            "inference.imputations",
            imputations(),
            "How many completed data sets or bootstrap samples, or the Monte Carlo error to get below.");

    public static final Key<Long> SEED = Key.of(
                    "inference.seed", Forms.longInteger(Long.MIN_VALUE), "The same seed gives the same results.")
            .byDefault(1L)
            .tolerated();

    public static final Key<SamplerKind> SAMPLER = Key.of(
            "inference.sampler",
            Forms.choice(SamplerKind.values()),
            "Monotone or full data augmentation; for a categorical outcome also how proposals are accepted.");

    public static final Key<DfRule> DF =
            Key.of("inference.df", Forms.choice(DfRule.values()), "The rule for degrees of freedom.");

    private InferenceKeys() {}

    /** Claims the imputations for a method that makes them in one round. */
    public static int claimCount(Claims keys, int byDefault, Key<String> chooser) {
        Imputations imputations = keys.get(IMPUTATIONS, new Imputations.Count(byDefault));
        if (imputations instanceof Imputations.Precision) {
            keys.inapplicable(IMPUTATIONS, "inference.imputations.mcse", chooser);
            return byDefault;
        }
        return imputations.most();
    }

    private static Form<Imputations> imputations() {
        Key<Double> mcse = Key.of("mcse", NumberForm.above(0), "The Monte Carlo error to get below.")
                .required();
        Key<Integer> max = Key.of("max", Forms.integer(2), "The most imputations to make.")
                .byDefault(Imputations.Precision.DEFAULT_MOST);
        Form<Imputations.Precision> precision = KeySet.of(mcse, max)
                .as(
                        stated -> new Imputations.Precision(stated.get(mcse), stated.get(max)),
                        value -> Settings.NONE.with(mcse, value.mcse()).with(max, value.most()));
        return new Cases<Imputations>()
                .when(Value::isMapping, Imputations.Precision.class, precision)
                .otherwise(
                        Imputations.Count.class, Forms.integer(2).as(Imputations.Count::new, Imputations.Count::most));
    }
}
