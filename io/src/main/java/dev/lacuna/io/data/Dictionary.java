package dev.lacuna.io.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers distinct labels from 0, in the order they are first seen. */
public final class Dictionary {
    private final Map<String, Integer> codes = new HashMap<>();
    private final List<String> labels = new ArrayList<>();

    /** The label's code, which is new if the label is. */
    public int add(String label) {
        int code = find(label);
        if (code < 0) {
            code = labels.size();
            codes.put(label, code);
            labels.add(label);
        }
        return code;
    }

    /** The label's code, or -1. */
    int find(String label) {
        return codes.getOrDefault(label, -1);
    }

    public String label(int code) {
        return labels.get(code);
    }

    public List<String> labels() {
        return labels;
    }

    public int size() {
        return labels.size();
    }

    /** The code of each of these labels. */
    public int[] codes(List<String> ordered) {
        int[] result = new int[ordered.size()];
        for (int i = 0; i < result.length; i++) {
            result[i] = find(ordered.get(i));
        }
        return result;
    }

    /** For each code, where its label is among these. */
    public int[] positions(List<String> ordered) {
        int[] result = new int[size()];
        for (int i = 0; i < ordered.size(); i++) {
            result[find(ordered.get(i))] = i;
        }
        return result;
    }
}
