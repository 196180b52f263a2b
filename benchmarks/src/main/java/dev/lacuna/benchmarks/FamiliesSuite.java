package dev.lacuna.benchmarks;

import dev.lacuna.engine.family.BayesianModel;
import dev.lacuna.engine.family.Posterior;
import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.run.Study;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The unit of each family's work, in a trial of the antidepressant trial's size and in a large one. */
final class FamiliesSuite {
    private static final double WARM_UP_SECONDS = 1;

    /** Outcomes that a timed stretch of a chain sweeps over. */
    private static final int SWEPT = 1_000_000;

    private final Synthetic small;
    private final Synthetic large;

    private FamiliesSuite(Bench bench) {
        small = Synthetic.of(bench, 172, 4);
        large = Synthetic.of(bench, 2000, 12);
    }

    static void run(Bench bench) {
        var suite = new FamiliesSuite(bench);
        for (String family : List.of("normal", "t", "skew-normal", "skew-t", "binary", "ordinal", "latent-growth")) {
            suite.compare(family + " iteration", trial -> iteration(trial.parallel(family, "")));
        }
        suite.compare("REML fit with Kenward-Roger df", trial -> fit(trial.parallel("normal", "method: likelihood")));
        suite.compare("crossover fit, its refits for tests and REML", trial -> fit(trial.crossover()));
    }

    /** The large trial goes first, so that the compiler meets long loops. */
    private void compare(String what, ToDoubleFunction<Synthetic> seconds) {
        Table.longer(what + ", 2,000 x 12", seconds.applyAsDouble(large), "172 x 4", seconds.applyAsDouble(small));
    }

    private static double iteration(Bench.Workload workload) {
        Study study = workload.study();
        Posterior posterior =
                ((BayesianModel) study.model()).posterior(study.model().trial());
        Chain chain = posterior.chain(Rng.of(1, Rng.Purpose.CHAIN, 0));
        var parameters = new double[posterior.labels().size()];
        int iterations = SWEPT / (study.trial().subjectCount() * study.trial().visitCount());
        return Bench.warm(WARM_UP_SECONDS, () -> {
                    for (int k = 0; k < iterations; k++) {
                        chain.step(true);
                        chain.parameters(parameters);
                    }
                })
                / iterations;
    }

    private static double fit(Bench.Workload workload) {
        Study checked = workload.study();
        return Bench.warm(
                WARM_UP_SECONDS, () -> Study.of(checked.plan(), checked.trial()).sample(0, batch -> {}, () -> false));
    }
}
