package dev.lacuna.validation.calibration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Values under the names of results.json, such as {@code covariance[2, 1]}, in the order that they were given. */
final class Parameters {
    private final Map<String, Double> values = new LinkedHashMap<>();

    static String key(String name, Object... index) {
        return index.length == 0 ? name : name + List.of(index);
    }

    void put(String key, double value) {
        values.put(key, value);
    }

    double get(String name, Object... index) {
        return Objects.requireNonNull(values.get(key(name, index)), name);
    }

    List<String> keys() {
        return List.copyOf(values.keySet());
    }
}
