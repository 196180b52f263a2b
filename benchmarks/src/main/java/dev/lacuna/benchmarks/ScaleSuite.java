package dev.lacuna.benchmarks;

/** Large trials as whole processes. */
final class ScaleSuite {
    private ScaleSuite() {}

    static void run(Bench bench) {
        Synthetic large = Synthetic.of(bench, 10_000, 12);
        double base = bench.process(large.parallel("normal", "imputations: 1000"), 3);
        double fewer = bench.process(Synthetic.of(bench, 1000, 12).parallel("normal", "imputations: 1000"), 3);
        Table.longer("10,000 subjects, 1,000 imputations", base, "1,000 subjects", fewer);
        Table.longer(
                "10,000 subjects, 10,000 imputations",
                bench.process(large.parallel("normal", "imputations: 10000"), 1),
                "1,000",
                base);
    }
}
