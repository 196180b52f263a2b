package dev.lacuna.benchmarks;

import dev.lacuna.engine.run.LocalRun;
import java.lang.management.ManagementFactory;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * What a workload costs on one warm thread, from reading the file to the results. A process's resident size would
 * mostly show the JVM and the size of its heap, so memory is the live heap, found by collecting it again and again.
 *
 * @param seconds of CPU, without those collections
 * @param bytes the most that was live at once, beyond what was before
 */
record Footprint(double seconds, double bytes) {
    /** @param milliseconds of work from one collection to the next */
    static Footprint of(Bench.Workload workload, int milliseconds) {
        long before = live();
        var most = new AtomicLong();
        ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
        try {
            var unused = watcher.scheduleWithFixedDelay(
                    () -> most.accumulateAndGet(live(), Math::max), 0, milliseconds, TimeUnit.MILLISECONDS);
            double seconds = Bench.cpu(() -> LocalRun.inThisThread(workload.study()));
            return new Footprint(seconds, (double) (most.get() - before));
        } finally {
            watcher.shutdownNow();
        }
    }

    private static long live() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getCollectionUsage() != null)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}
