package dev.lacuna.benchmarks;

import dev.lacuna.engine.run.Study;

/** The Bayesian normal model on the antidepressant trial. */
final class NormalSuite {
    private static final int ITERATIONS = 512_000;
    private static final String MODEL = "model: {covariates: [BASVAL]}\n";
    private static final String ONE =
            MODEL + "inference: {imputations: 10000}\nscenarios:\n- {name: a, strategy: J2R}\n";
    private static final String NINE = ONE + """
            - {name: b, strategy: MAR}
            - {name: c, strategy: CIR}
            - {name: d, strategy: CR}
            - {name: e, strategy: ECR, phi: 0.5}
            - {name: f, strategy: MCR}
            - {name: g, strategy: MAR, delta: {amount: 4, kind: conditional, visits: first}}
            - {name: h, strategy: MAR, delta: {amount: 2, kind: conditional}}
            - {name: i, strategy: MAR, delta: {amount: 3}}
            """;

    private NormalSuite() {}

    static void run(Bench bench) {
        Study chain = bench.antidepressant("CHANGE", MODEL + "inference: {chains: 1, iterations: " + ITERATIONS + "}")
                .study();
        Bench.Pair iteration = Bench.inTurn(
                5,
                () -> Bench.warm(() -> chain.sample(0, batch -> {}, () -> false)) / ITERATIONS,
                () -> bench.peer("norm").figure("iteration"));
        Table.faster(
                "one iteration, with its parameter summaries",
                iteration.first(),
                "`norm::da.norm`",
                iteration.second());
        Bench.Pair scenarios = Bench.inTurn(
                11,
                () -> bench.process(bench.antidepressant("CHANGE", ONE), 1),
                () -> bench.process(bench.antidepressant("CHANGE", NINE), 1));
        double one = scenarios.first();
        Table.faster(
                "10,000 imputations of J2R, whole process",
                one,
                "rbmi at thin 1",
                10_000 * bench.peer("rbmi-bayes").figure("imputation"));
        Table.longer("nine scenarios, whole process", scenarios.second(), "one", one);
    }
}
