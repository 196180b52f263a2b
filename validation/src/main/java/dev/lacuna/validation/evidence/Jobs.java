package dev.lacuna.validation.evidence;

import dev.lacuna.simulation.Workers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * Spreads numbered jobs over threads, which change no result.
 *
 * @param progress told of each activity as it starts
 */
public record Jobs(int threads, Consumer<String> progress) {

    /** The jobs' results, in order. They are numbered from 0. */
    public <T> List<T> map(String activity, int count, IntFunction<T> job) {
        progress.accept(activity);
        var results = new ArrayList<T>();
        try (var workers = new Workers(threads)) {
            workers.inOrder(count, number -> job.apply(number - 1), results::add);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return results;
    }
}
