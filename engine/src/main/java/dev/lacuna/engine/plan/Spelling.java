package dev.lacuna.engine.plan;

import java.util.Locale;

/** How plans and messages spell a constant: APPROXIMATE_BAYES is approximate-bayes. */
public final class Spelling {
    private Spelling() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
