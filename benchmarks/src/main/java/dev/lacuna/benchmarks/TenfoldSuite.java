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
        Footprint base = warm(trial.parallel("normal", "imputations: 1000"));
        compare("normal, 10,000 imputations", trial.parallel("normal", "imputations: 10000"), "1,000", base);
        compare("normal, 50,000 subjects", larger.parallel("normal", "imputations: 1000"), "5,000", base);
        for (String family : new String[] {"skew-t", "binary"}) {
            compare(
                    family + ", 50,000 subjects",
                    larger.parallel(family, SHORT_CHAINS),
                    "5,000",
                    warm(trial.parallel(family, SHORT_CHAINS)));
        }
    }

    private static Footprint warm(Bench.Workload workload) {
        for (int k = 0; k < 2; k++) {
            LocalRun.inThisThread(workload.study());
        }
        return Footprint.of(workload, MILLISECONDS_BETWEEN_LOOKS);
    }

    private static void compare(String what, Bench.Workload workload, String smaller, Footprint base) {
        Footprint footprint = Footprint.of(workload, 10 * MILLISECONDS_BETWEEN_LOOKS);
        Table.longer(what + ": time", footprint.seconds(), smaller, base.seconds());
        Table.larger(what + ": memory", footprint.bytes(), smaller, base.bytes());
    }
}
