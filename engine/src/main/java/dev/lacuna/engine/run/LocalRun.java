package dev.lacuna.engine.run;

import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.results.Results;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Runs a study's steps on threads of this process. The count of threads changes no bit of the result. */
public final class LocalRun {
    private final Study study;
    private final Progress progress;
    private final Pooling pooling;
    private final CompletionService<Boolean> jobs;
    private final AtomicInteger unfinished = new AtomicInteger();
    private final Semaphore idle;
    private volatile boolean stopped;
    private volatile @Nullable Failure failure;
    private int done;
    private int total;

    /** Told of each finished batch, by one thread at a time. The total grows if the study needs another round. */
    @FunctionalInterface
    public interface Progress {
        void update(int done, int total);
    }

    /** @param batch that could not be analysed; after every batch if the task itself failed */
    private record Failure(int task, int batch, FitException cause) {}

    private LocalRun(Study study, ExecutorService executor, int threads, Progress progress) {
        this.study = study;
        this.progress = progress;
        pooling = study.pooling();
        jobs = new ExecutorCompletionService<>(executor);
        idle = new Semaphore(threads);
    }

    /** @throws FitException if the model cannot be fitted */
    public static Results run(Study study, int threads, Progress progress) {
        ExecutorService executor = Executors.newFixedThreadPool(threads);
        var run = new LocalRun(study, executor, threads, progress);
        try {
            for (int round = 0; ; round++) {
                run.runRound(round);
                Optional<Results> results = run.pooling.finish(round);
                if (results.isPresent()) {
                    return results.get();
                }
            }
        } finally {
            run.stopped = true;
            executor.shutdownNow();
        }
    }

    /** The same results, for a caller that runs many studies side by side. */
    public static Results inThisThread(Study study) {
        Pooling pooling = study.pooling();
        for (int round = 0; ; round++) {
            for (Task task : study.tasks(round)) {
                study.sample(
                        task.number(),
                        draws -> pooling.add(study.impute(draws)),
                        Thread.currentThread()::isInterrupted);
            }
            Optional<Results> results = pooling.finish(round);
            if (results.isPresent()) {
                return results.get();
            }
        }
    }

    private void runRound(int round) {
        List<Task> tasks = study.tasks(round);
        synchronized (this) {
            tasks.forEach(task -> total += task.batches());
        }
        for (Task task : tasks) {
            submit(() -> {
                idle.acquireUninterruptibly();
                sample(task.number());
            });
        }
        try {
            do {
                jobs.take().get();
            } while (unfinished.decrementAndGet() > 0);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
        if (failure != null) {
            throw failure.cause;
        }
    }

    private void sample(int task) {
        try {
            study.sample(task, this::handOver, () -> stopped || hasFailedBy(task));
        } catch (FitException e) {
            fail(new Failure(task, Integer.MAX_VALUE, e));
        } catch (CancellationException e) {
            if (!hasFailedBy(task)) {
                throw e;
            }
        }
    }

    /** Keeps the failure that one thread would have met first. Earlier tasks run on, since they may fail too. */
    private synchronized void fail(Failure found) {
        if (failure == null
                || found.task < failure.task
                || (found.task == failure.task && found.batch < failure.batch)) {
            failure = found;
        }
    }

    private boolean hasFailedBy(int task) {
        Failure first = failure;
        return first != null && first.task <= task;
    }

    /** An idle thread takes the batch; with none, the chain's own does, which bounds the draws in memory. */
    private void handOver(Batch draws) {
        if (idle.tryAcquire()) {
            submit(() -> impute(draws));
        } else {
            impute(draws);
        }
    }

    /** Each job holds one of the {@code idle} permits when it ends. */
    private void submit(Runnable job) {
        unfinished.incrementAndGet();
        Future<Boolean> unused = jobs.submit(() -> {
            try {
                job.run();
                return true;
            } finally {
                idle.release();
            }
        });
    }

    private void impute(Batch draws) {
        try {
            pooling.add(study.impute(draws));
        } catch (FitException e) {
            fail(new Failure(draws.task(), draws.index(), e));
            return;
        }
        synchronized (this) {
            progress.update(++done, total);
        }
    }
}
