package dev.lacuna.benchmarks;

import java.util.List;

/** The skew-t sampler on the antidepressant trial. */
final class RobustSuite {
    private RobustSuite() {}

    static void run(Bench bench) {
        Bench.Workload skewT = bench.antidepressant("CHANGE", """
                model: {family: skew-t, covariates: [BASVAL]}
                inference: {burnIn: 1000, imputations: 10, iterations: 102400}
                """);
        double effective = Bench.leastEffectiveSize(
                skewT, p -> p.name().equals("coefficient") && p.index().equals(List.of("7", "THERAPY=DRUG")));
        Table.faster(
                "one effective draw of the last visit's treatment effect, skew-t",
                Bench.warm(skewT) / effective,
                "JAGS",
                bench.peer("jags-skew-t").figure("effective"));
    }
}
