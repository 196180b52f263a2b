package dev.lacuna.benchmarks;

import dev.lacuna.engine.run.LocalRun;
import java.lang.management.ManagementFactory;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A workload's memory, from reading the file to the results. A process's resident size would mostly show the JVM and the
 * size of its heap, so this is the live heap, found by collecting it again and again.
 */
final class Footprint {
    private Footprint() {}

    /**
     * The most that is live at once, beyond what was before.
     *
     * @param milliseconds of work from one collection to the next
     */
    static double bytes(Bench.Workload workload, int milliseconds) {

        long before = live();
        var most = new AtomicLong();
        ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
        try {
            var unused = watcher.scheduleWithFixedDelay(
                    () -> most.accumulateAndGet(live(), Math::max), 0, milliseconds, TimeUnit.MILLISECONDS);
            LocalRun.inThisThread(workload.study());
            return (double) (most.get() - before);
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
