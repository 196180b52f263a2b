package dev.lacuna.benchmarks;

/** REML, the jackknife and tipping points on the antidepressant trial. */
final class RemlSuite {
    private static final String MODEL = "model: {covariates: [BASVAL]}\n";
    private static final String J2R = "scenarios: [{name: J2R, strategy: J2R}]\n";

    private RemlSuite() {}

    static void run(Bench bench) {
        Bench.Workload jackknife =
                bench.antidepressant("CHANGE", MODEL + J2R + "inference: {method: conditional-mean}");
        Bench.Peer rbmi = bench.peer("rbmi-jackknife");
        Table.faster("jackknife, whole process", bench.process(jackknife, 11), "rbmi", rbmi.figure("process"));
        Table.faster("jackknife, warm engine", Bench.warm(jackknife), "rbmi, loaded", rbmi.figure("analysis"));
        Table.faster(
                "jackknife, warm `serve`, from upload to results",
                Served.seconds(bench, jackknife),
                "rbmi, loaded",
                rbmi.figure("analysis"));

        Table.faster(
                "REML fit with Satterthwaite df, warm",
                Bench.warm(
                        bench.antidepressant("CHANGE", MODEL + "inference: {method: likelihood, df: satterthwaite}")),
                "mmrm",
                bench.peer("mmrm").figure("fit"));

        String plain = MODEL + "inference: {imputations: 10000}\n";
        String tipping = plain + "tippingPoints: [{scenario: MAR, visit: 7, grid: 100}]";
        Bench.Pair surface = Bench.inTurn(
                21,
                () -> bench.process(bench.antidepressant("CHANGE", tipping), 1),
                () -> bench.process(bench.antidepressant("CHANGE", plain), 1));
        Table.longer(
                "10,000 imputations and a 100 x 100 tipping surface, whole process",
                surface.first(),
                "without it",
                surface.second());
    }
}
