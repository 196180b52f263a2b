package dev.lacuna.benchmarks;

/** The probit sampler on the antidepressant trial, with remission as the outcome. */
final class ProbitSuite {
    private static final int ITERATIONS = 102_400;

    private ProbitSuite() {}

    static void run(Bench bench) {
        Bench.Workload binary = bench.antidepressant(
                "HAMDTL17",
                """
                model: {family: binary, response: {atMost: 7}, covariates: [BASVAL]}
                """ + "inference: {chains: 1, burnIn: 1000, imputations: 10, iterations: " + ITERATIONS + "}");
        double seconds = Bench.warm(binary);
        Bench.Peer bayesm = bench.peer("bayesm");
        Table.faster("one binary iteration", seconds / ITERATIONS, "`bayesm::rmvpGibbs`", bayesm.figure("iteration"));
        Table.faster(
                "one effective draw of the slowest parameter",
                seconds / Bench.leastEffectiveSize(binary, parameter -> true),
                "`bayesm::rmvpGibbs`",
                bayesm.figure("effective"));
    }
}
