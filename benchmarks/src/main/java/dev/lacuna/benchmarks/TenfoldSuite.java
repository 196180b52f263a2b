package dev.lacuna.benchmarks;

import dev.lacuna.engine.run.LocalRun;

/** How time and memory grow with ten times the subjects, or the imputations. */
final class TenfoldSuite {
    private static final String SHORT_CHAINS = "chains: 2, burnIn: 0, thin: 10, iterations: 256, imputations: 20";
    /** In the smaller run. The larger gets as many looks at its heap. */
    private static final int MILLISECONDS_BETWEEN_LOOKS = 5;

    private TenfoldSuite() {}

    static void run(Bench bench) {
        Synthetic trial = Synthetic.of(bench, 5000, 12);
        Synthetic larger = Synthetic.of(bench, 50_000, 12);
        Bench.Workload base = trial.parallel("normal", "imputations: 1000");
        compare("normal, 10,000 imputations", trial.parallel("normal", "imputations: 10000"), "1,000", base, 1);
        compare("normal, 50,000 subjects", larger.parallel("normal", "imputations: 1000"), "5,000", base, 1);
        for (String family : new String[] {"skew-t", "binary"}) {
            compare(
                    family + ", 50,000 subjects",
                    larger.parallel(family, SHORT_CHAINS),
                    "5,000",
                    trial.parallel(family, SHORT_CHAINS),
                    5);
        }
    }

    private static void compare(String what, Bench.Workload larger, String smaller, Bench.Workload base, int rounds) {
        // What a first run leaves, such as tables in static fields, is not the work's.
        LocalRun.inThisThread(base.study());
        double baseBytes = Footprint.bytes(base, MILLISECONDS_BETWEEN_LOOKS);
        Table.larger(what + ": memory", Footprint.bytes(larger, 10 * MILLISECONDS_BETWEEN_LOOKS), smaller, baseBytes);
        Bench.Pair seconds = Bench.inTurn(rounds, () -> seconds(larger), () -> seconds(base));
        Table.longer(what + ": time", seconds.first(), smaller, seconds.second());
    }

    private static double seconds(Bench.Workload workload) {
        return Bench.cpu(() -> LocalRun.inThisThread(workload.study()));
    }
}
