package dev.lacuna.benchmarks;

import dev.lacuna.engine.run.Study;

/** Latent growth on 300 simulated subjects, and the crossover trial of ten genes. */
final class DesignsSuite {
    private DesignsSuite() {}

    static void run(Bench bench) {
        var growth = new Bench.Workload("""
                version: 1
                data: {subject: subject, visit: time, outcome: y}
                model: {family: latent-growth, covariates: [x1, x2]}
                inference: {imputations: 10, iterations: 51200}
                """, bench.data().resolve("growth_a.csv"));
        Table.faster(
                "one effective draw of the slowest growth parameter",
                Bench.warm(growth) / Bench.leastEffectiveSize(growth, parameter -> true),
                "JAGS",
                bench.peer("jags-growth").figure("effective"));

        Study crossover = new Bench.Workload("""
                version: 1
                data: {subject: subject, period: period, arm: treatment, reference: A, outcome: y, measure: response}
                model: {family: crossover}
                """, bench.data().resolve("crossover_real.csv")).study();
        Table.faster(
                "crossover fit, its three refits for tests and REML, warm",
                Bench.warm(() -> crossover.sample(0, batch -> {}, () -> false)),
                "`nlme::lme`",
                bench.peer("nlme").figure("analysis"));
    }
}
