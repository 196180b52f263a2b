package dev.lacuna.engine.plan;

import dev.lacuna.engine.key.ChoiceForm;
import dev.lacuna.engine.key.Form;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Where a regression's variances come from: its model, or a sandwich of its residuals (MacKinnon and White 1985). */
public enum StandardErrors {
    MODEL,
    HC0,
    HC1,
    HC2,
    HC3;

    /** Above it, a subject has a coefficient to themselves, and their residual is 0 whatever their outcome. */
    private static final double MOST_LEVERAGE = 1 - 1e-9;

    static final Form<StandardErrors> FORM = new ChoiceForm(
                    Stream.of(values()).map(StandardErrors::spelling).toList(), Map.of())
            .as(word -> valueOf(word.toUpperCase(Locale.ROOT)), StandardErrors::spelling);

    public String spelling() {
        return this == MODEL ? "model" : name();
    }

    public boolean isSandwich() {
        return this != MODEL;
    }

    /** What a sandwich multiplies a subject's squared residual by. */
    public double factor(double leverage, int subjects, int coefficients) {
        double left = 1 - leverage;
        return leverage > MOST_LEVERAGE
                ? 0
                : switch (this) {
                    case MODEL, HC0 -> 1;
                    case HC1 -> (double) subjects / (subjects - coefficients);
                    case HC2 -> 1 / left;
                    case HC3 -> 1 / (left * left);
                };
    }

    /** A sentence to append for the report; none for the model's. */
    public String describe() {
        return isSandwich()
                ? " Its variances are from the " + name()
                        + " sandwich, which does not assume that the model's are right."
                : "";
    }
}
