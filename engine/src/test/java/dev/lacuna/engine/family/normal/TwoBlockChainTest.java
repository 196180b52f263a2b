package dev.lacuna.engine.family.normal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.family.sequential.PriorMatrix;
import dev.lacuna.engine.family.sequential.WishartPrior;
import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.mcmc.ChainSummary;
import dev.lacuna.engine.mcmc.Marginal;
import dev.lacuna.engine.mcmc.Tally;
import dev.lacuna.engine.method.bayes.Bayes;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TwoBlockChainTest {
    /** The posterior means and their Monte Carlo errors. */
    private static List<Marginal> marginals(NormalPosterior posterior, Function<Rng, Chain> start) {
        int size = posterior.labels().size();
        long length = ChainSummary.roundUp(60_000);
        Chain chain = start.apply(Rng.of(1, Rng.Purpose.CHAIN, 0));
        var tally = new Tally(size, length);
        var values = new double[size];
        for (long t = -200; t < length; t++) {
            chain.step(t < 0);
            chain.parameters(values);
            if (t >= 0) {
                tally.add(values);
            }
        }
        return IntStream.range(0, size)
                .mapToObj(k -> new Marginal(List.of(new ChainSummary(tally.summary(), k, length))))
                .toList();
    }

    // 30 comparisons at 4.5 errors: a false alarm has probability 2e-4.
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void hasTheConjugatePosteriorWhereBothApply(boolean full) {
        Trial trial = Trials.simulate(1, 30, 3, 2, 0.15, 0.25);
        LinearModel model = LinearModel.of(trial, Design.of(trial, List.of("BASE")), false);
        var stated = new WishartPrior(
                3.0,
                new PriorMatrix.Scalar(2),
                new PriorMatrix.Vector(List.of(0.5, 0.0, 4.0)),
                new PriorMatrix.Scalar(1));
        var posterior = new NormalPosterior(model, Trials.prior(stated, 3, model.design()), full);
        List<Marginal> expected = marginals(posterior, rng -> new ConjugateChain(posterior, rng));
        List<Marginal> actual = marginals(posterior, rng -> new TwoBlockChain(posterior, rng));
        for (int k = 0; k < expected.size(); k++) {
            assertThat(actual.get(k).mean())
                    .as("%s", posterior.labels().get(k))
                    .isCloseTo(
                            expected.get(k).mean(),
                            within(4.5
                                    * Math.hypot(
                                            expected.get(k).mcse(),
                                            actual.get(k).mcse())));
        }
    }

    /** With no covariate the arms share nothing: each Sigma is inverse-Wishart(S, n - 1), with mean S / (n - p - 2). */
    @Test
    void eachArmHasItsOwnCovariance() {
        Trial trial = Trials.simulate(2, 40, 2, 2, 0, 0);
        Results results =
                Trials.run(Plan.builder().set(ModelKeys.COVARIANCE_BY_ARM, true).set(Bayes.ITERATIONS, 50_000L), trial);
        for (int arm = 0; arm < 2; arm++) {
            var values = new SummaryStatistics();
            for (int i = arm; i < 40; i += 2) {
                values.addValue(trial.grid().values()[i][1]);
            }
            Parameter variance = Trials.parameter(
                    results, "covariance", "V2", "V2", trial.arms().levels().get(arm));
            assertThat(variance.estimate()).isCloseTo(values.getVariance() * 19 / 16, within(4.5 * variance.mcse()));
        }
    }

    @Test
    void retrievedDropoutsAreImputedWithTheEffectOfStoppingTreatment() {
        Trial trial = Trials.simulate(3, 600, 3, 2, 0, 0);
        double[][] y = trial.grid().values();
        var off = new double[3][600];
        for (int i = 1; i < 240; i += 2) {
            off[2][i] = 1;
            y[i][2] += 8;
        }
        Trial withOff = Trials.withCovariates(
                trial,
                new Covariate.Varying(
                        "OFF",
                        Arrays.stream(off)
                                .<Covariate>map(values -> new Covariate.Numeric("OFF", values))
                                .toList()));
        Estimate complete = Trials.difference(Trials.run(Trials.plan(), withOff), "MAR", "V3");
        IntStream.range(0, 60).forEach(k -> y[2 * k + 1][2] = Double.NaN);
        for (Inference.Method method : List.of(Inference.Method.BAYES, Inference.Method.APPROXIMATE_BAYES)) {
            Results results = Trials.run(
                    Trials.plan()
                            .commonCovariates(List.of("OFF"))
                            .method(method)
                            .imputations(100),
                    withOff);
            Parameter effect = Trials.parameter(results, "commonCoefficient", "OFF");
            assertThat(effect.estimate()).isCloseTo(8, within(4 * effect.se()));
            // Ignoring OFF would miss by 60 / 300 * 6 = 1.2.
            assertThat(Trials.difference(results, "MAR", "V3").estimate()).isCloseTo(complete.estimate(), within(0.25));
        }
    }
}
