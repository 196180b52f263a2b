package dev.lacuna.simulation;

import dev.lacuna.engine.simulate.Measure;
import java.util.function.Function;

/** The figures of a row, so that every file has the same ones in the same order. */
enum Figure {
    TRUTH("truth", "Truth", Characteristics.Row::truth),
    BIAS("bias", "Bias", Characteristics.Row::bias),
    EMPIRICAL_SE("empiricalSe", "Empirical SE", Characteristics.Row::empiricalSe),
    MODEL_SE("modelSe", "Model SE", Characteristics.Row::modelSe),
    COVERAGE("coverage", "Coverage", Characteristics.Row::coverage),
    TYPE_I_ERROR("typeIError", "Type I error", Characteristics.Row::typeIError),
    POWER("power", "Power", Characteristics.Row::power);

    private final String key;
    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // Each is an accessor.
    private final Function<Characteristics.Row, Measure> accessor;

    Figure(String key, String title, Function<Characteristics.Row, Measure> accessor) {
        this.key = key;
        this.title = title;
        this.accessor = accessor;
    }

    String key() {
        return key;
    }

    String title() {
        return isShare() ? title + " %" : title;
    }

    boolean isShare() {
        return this == COVERAGE || this == TYPE_I_ERROR || this == POWER;
    }

    Measure of(Characteristics.Row row) {
        return accessor.apply(row);
    }
}
