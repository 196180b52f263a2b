package dev.lacuna.engine.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The name of a parameter.
 *
 * @param symmetric whether it is also reported with the first two entries of its index exchanged
 */
public record Label(String name, List<String> index, boolean symmetric) {

    public static Label of(String name, String... index) {
        return new Label(name, List.of(index), false);
    }

    /** An entry of a symmetric matrix. */
    public static Label ofSymmetric(String name, String... index) {
        return new Label(name, List.of(index), !index[0].equals(index[1]));
    }

    /** The indices under which it is reported. */
    public List<List<String>> indices() {
        if (!symmetric) {
            return List.of(index);
        }
        var mirrored = new ArrayList<>(index);
        Collections.swap(mirrored, 0, 1);
        return List.of(index, mirrored);
    }
}
