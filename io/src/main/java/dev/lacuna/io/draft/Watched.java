package dev.lacuna.io.draft;

import java.util.HashMap;
import java.util.Map;

/** The first subjects of a file. Only their values are kept, so that memory is bounded. */
final class Watched {
    static final int MOST = 500;

    private final Map<String, Integer> numbers = new HashMap<>();

    /** From 0, or -1 if the subject is not among them. */
    int number(String id) {
        if (numbers.size() < MOST) {
            numbers.putIfAbsent(id, numbers.size());
        }
        return numbers.getOrDefault(id, -1);
    }

    boolean has(String id) {
        return numbers.containsKey(id);
    }
}
