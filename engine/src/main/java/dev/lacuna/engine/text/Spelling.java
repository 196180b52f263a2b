package dev.lacuna.engine.text;

import java.util.Locale;
import java.util.Optional;

/** How the engine's enum constants are written in plans and results. */
public final class Spelling {
    private Spelling() {}

    /** {@code TWO_SIDED} is {@code two-sided}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** {@code LOG_ODDS_RATIO} is {@code logOddsRatio}. */
    public static String camel(Enum<?> constant) {
        var text = new StringBuilder(constant.name().toLowerCase(Locale.ROOT));
        for (int at = text.indexOf("_"); at >= 0; at = text.indexOf("_")) {
            text.deleteCharAt(at).setCharAt(at, Character.toUpperCase(text.charAt(at)));
        }
        return text.toString();
    }

    /** The constant with that spelling, in any letter case. */
    public static <E extends Enum<E>> Optional<E> parse(E[] constants, String text) {
        for (E constant : constants) {
            if (of(constant).equalsIgnoreCase(text)) {
                return Optional.of(constant);
            }
        }
        return Optional.empty();
    }
}
