package dev.lacuna.benchmarks;

/** What a second thread gains on each kind of long run, as whole processes. */
final class ThreadsSuite {
    private ThreadsSuite() {}

    static void run(Bench bench) {
        Synthetic small = Synthetic.of(bench, 172, 4);
        compare(
                bench,
                "60,000 imputations, 2,000 x 12",
                Synthetic.of(bench, 2000, 12).parallel("normal", "imputations: 60000"));
        compare(bench, "2,000,000 binary iterations, 172 x 4", small.parallel("binary", "iterations: 2000000"));
        compare(
                bench,
                "jackknife, 2,400 x 12",
                Synthetic.of(bench, 2400, 12).parallel("normal", "method: conditional-mean"));
    }

    private static void compare(Bench bench, String what, Bench.Workload workload) {
        Table.faster(
                what + ", two threads",
                bench.process(workload, 1, "--threads", "2"),
                "one",
                bench.process(workload, 1, "--threads", "1"));
    }
}
