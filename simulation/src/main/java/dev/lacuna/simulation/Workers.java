package dev.lacuna.simulation;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Does numbered jobs on several threads, and hands their answers over in order. Few answers wait at any time. */
public final class Workers implements AutoCloseable {
    private static final int AHEAD_PER_THREAD = 8;
    private static final long SECONDS_TO_STOP = 10;

    private final ExecutorService pool;
    private final int ahead;

    /** One job. */
    public interface Job<T> {
        T run(int number) throws IOException, InterruptedException;
    }

    public Workers(int threads) {
        pool = Executors.newFixedThreadPool(threads);
        ahead = threads * AHEAD_PER_THREAD;
    }

    /** Jobs are numbered from 1. */
    public <T> void inOrder(int count, Job<T> job, Consumer<T> answers) throws IOException, InterruptedException {
        var waiting = new ArrayDeque<Future<T>>();
        for (int next = 1; next <= count || !waiting.isEmpty(); ) {
            if (next <= count && waiting.size() < ahead) {
                int number = next++;
                waiting.add(pool.submit(() -> job.run(number)));
            } else {
                answers.accept(answer(waiting.remove()));
            }
        }
    }

    private static <T> T answer(Future<T> future) throws IOException, InterruptedException {
        try {
            return future.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException problem) {
                throw problem;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    /** After a failure, this gives the jobs under way time to clear up. */
    @Override
    public void close() {
        pool.shutdownNow();
        try {
            pool.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
