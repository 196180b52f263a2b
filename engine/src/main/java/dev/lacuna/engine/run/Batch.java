package dev.lacuna.engine.run;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * A piece of one task's output: draws from the sampler, or what imputation made of them. Only the study that made
 * the values knows what they mean, and it makes the same ones every time.
 *
 * @param index counts from 0 within the task
 */
public record Batch(int task, int index, double[] values) {
    /** 256 KB of doubles. */
    static final int USUAL_VALUES = 32_768;

    /** How many batches a summary of this size takes. */
    static int countFor(int size) {
        return (size + USUAL_VALUES - 1) / USUAL_VALUES;
    }

    /** Hands a summary over in pieces, the first of which has this index. */
    static void split(int task, int firstIndex, double[] summary, Consumer<Batch> out) {
        for (int piece = 0; piece < countFor(summary.length); piece++) {
            int from = piece * USUAL_VALUES;
            out.accept(new Batch(
                    task,
                    firstIndex + piece,
                    Arrays.copyOfRange(summary, from, Math.min(summary.length, from + USUAL_VALUES))));
        }
    }
}
