package dev.lacuna.engine.fit.reml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.Covariance;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.Weighting;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RemlTest {
    private static PlanBuilder likelihood(Covariance... structures) {
        return Trials.plan().method(Inference.Method.LIKELIHOOD).set(ModelKeys.COVARIANCE, List.of(structures));
    }

    /** Each structure for three visits in SAS's parameters: the variances, then the rest. */
    private static double[][] sigma(Covariance kind, double[] theta) {
        int variances = kind == Covariance.US || kind.name().endsWith("H") ? 3 : 1;
        var s = new double[3][3];
        for (int j = 0; j < 3; j++) {
            s[j][j] = theta[j % variances];
            for (int k = 0; k < j; k++) {
                double scale = Math.sqrt(s[j][j] * s[k][k]);
                double[] rest = Arrays.copyOfRange(theta, variances, theta.length);
                s[j][k] = s[k][j] = switch (kind) {
                    case US -> rest[j + k - 1];
                    case CS -> rest[0];
                    case TOEP -> rest[j - k - 1];
                    case CSH -> scale * rest[0];
                    case TOEPH -> scale * rest[j - k - 1];
                    case AR1, AR1H -> scale * Math.pow(rest[0], j - k);
                    case AD, ADH -> scale * (j - k == 2 ? rest[0] * rest[1] : rest[k]);
                };
            }
        }
        return s;
    }

    private static double[] theta(Covariance kind, Results results) {
        DoubleBinaryOperator s = (j, k) -> Trials.parameter(results, "covariance", "V" + (int) j, "V" + (int) k)
                .estimate();
        DoubleBinaryOperator r =
                (j, k) -> s.applyAsDouble(j, k) / Math.sqrt(s.applyAsDouble(j, j) * s.applyAsDouble(k, k));
        double[] rest = switch (kind) {
            case US -> new double[] {s.applyAsDouble(2, 1), s.applyAsDouble(3, 1), s.applyAsDouble(3, 2)};
            case CS -> new double[] {s.applyAsDouble(2, 1)};
            case TOEP -> new double[] {s.applyAsDouble(2, 1), s.applyAsDouble(3, 1)};
            case CSH, AR1, AR1H -> new double[] {r.applyAsDouble(2, 1)};
            case TOEPH -> new double[] {r.applyAsDouble(2, 1), r.applyAsDouble(3, 1)};
            case AD, ADH -> new double[] {r.applyAsDouble(2, 1), r.applyAsDouble(3, 2)};
        };
        int variances = kind == Covariance.US || kind.name().endsWith("H") ? 3 : 1;
        return DoubleStream.concat(
                        IntStream.rangeClosed(1, variances).mapToDouble(j -> s.applyAsDouble(j, j)),
                        Arrays.stream(rest))
                .toArray();
    }

    @ParameterizedTest
    @EnumSource(Covariance.class)
    void agreesWithTheDefinitions(Covariance kind) {
        Trial trial = Trials.simulate(1, 20, 3, 2, 0.15, 0.2);
        Results results = Trials.run(likelihood(kind), trial);
        var dense = new DenseMmrm(trial, theta -> sigma(kind, theta));
        double[] theta = theta(kind, results);
        assertThat(results.fit().logLikelihood()).isCloseTo(dense.logLikelihood(theta), within(1e-8));
        assertThat(results.fit().aic()).isCloseTo(2 * theta.length - 2 * dense.logLikelihood(theta), within(1e-7));
        for (int r = 0; r < theta.length; r++) {
            assertThat(dense.score(theta, r)).isCloseTo(0, within(2e-3));
        }
        Estimate last = Trials.difference(results, "MAR", "V3");
        double[] expected = dense.kenwardRoger(theta, 8);
        assertThat(last.se()).isCloseTo(expected[0], withinPercentage(0.01));
        assertThat(last.df()).isCloseTo(expected[1], withinPercentage(0.1));
        assertThat(last.variance()).isEqualTo(Estimate.Variance.KENWARD_ROGER);
    }

    @Test
    void oneCovarianceForEachArmOnOneVisitIsWelchsTest() {
        double[][] y = {{1}, {2}, {2}, {9}, {4}, {-3}, {3}, {12}, {2.5}};
        Estimate estimate = Trials.difference(
                Trials.run(
                        Plan.builder().method(Inference.Method.LIKELIHOOD).set(ModelKeys.COVARIANCE_BY_ARM, true),
                        Trials.of(y, 2)),
                "MAR",
                "V1");
        // The variances are 1.25 (n = 5) and 46 (n = 4).
        assertThat(estimate.estimate()).isCloseTo(2.5, within(1e-9));
        assertThat(estimate.se()).isCloseTo(Math.sqrt(0.25 + 11.5), within(1e-6));
        assertThat(estimate.df()).isCloseTo(11.75 * 11.75 / (0.25 * 0.25 / 4 + 11.5 * 11.5 / 3), within(1e-5));
    }

    @ParameterizedTest
    @EnumSource(Covariance.class)
    void convergesWithTwentyVisitsAndCorrelationsOf99OnAnyScale(Covariance kind) {
        Estimate[] estimates = DoubleStream.of(1e-9, 1e9)
                .mapToObj(scale -> {
                    var random = new Random(2);
                    var y = new double[90][20];
                    for (int i = 0; i < y.length; i++) {
                        double error = random.nextGaussian();
                        for (int j = 0; j < 20; j++) {
                            error = 0.99 * error + Math.sqrt(1 - 0.99 * 0.99) * random.nextGaussian();
                            y[i][j] = j >= 5 + i / 2 || (i < 20 && j == i % 5) ? Double.NaN : scale * (100 + error);
                        }
                    }
                    Results results = Trials.run(likelihood(kind).covariates(List.of()), Trials.of(y, 2));
                    assertThat(results.warnings()).isEmpty();
                    return Trials.difference(results, "MAR", "V20");
                })
                .toArray(Estimate[]::new);
        assertThat(estimates[1].estimate()).isCloseTo(estimates[0].estimate() * 1e18, within(1e-5 * estimates[1].se()));
        assertThat(estimates[1].p()).isCloseTo(estimates[0].p(), within(1e-5));
    }

    @Test
    void tooFewSubjectsFailClearlyOrFallBackAsDeclared() {
        Trial trial = Trials.simulate(1, 20, 12, 2, 0.04, 0);
        assertThatThrownBy(() -> Trials.run(likelihood(Covariance.US), trial))
                .isInstanceOf(FitException.class)
                .hasMessageContaining("REML did not converge: with us");
        Results results = Trials.run(likelihood(Covariance.US, Covariance.AR1H, Covariance.CS), trial);
        assertThat(results.fit().covariance()).isEqualTo(Covariance.AR1H);
        assertThat(results.warnings()).singleElement().asString().contains("covariance us, so ar1h was used");
        assertThat(results.estimates())
                .isEqualTo(Trials.run(likelihood(Covariance.AR1H), trial).estimates());
    }

    /** With one visit the model is an ANCOVA. A fifth of the subjects are men, who count for half under "equal". */
    @ParameterizedTest
    @EnumSource(Weighting.class)
    void lsMeansMatchAHandCalculation(Weighting weighting) {
        var y = new double[20][1];
        var sex = new int[20];
        for (int i = 0; i < 20; i++) {
            sex[i] = i < 4 ? 1 : 0;
            y[i][0] = 1 + 10 * sex[i] + 2 * (i % 2) + (i / 2 % 2 == 0 ? 1 : -1);
        }
        Trial trial = Trials.of(y, 2, new Covariate.Factor("SEX", List.of("F", "M"), sex));
        for (Inference.Method method : List.of(Inference.Method.LIKELIHOOD, Inference.Method.BAYES)) {
            Results results = Trials.run(
                    Plan.builder()
                            .covariates(List.of("SEX"))
                            .set(AnalysisKeys.LS_MEANS, weighting)
                            .method(method),
                    trial);
            assertThat(Trials.estimate(results, "MAR", "V1", Estimate.Kind.MEAN, "Dose 1")
                            .estimate())
                    .isCloseTo(3 + 10 * (weighting == Weighting.EQUAL ? 0.5 : 0.2), within(1e-9));
        }
    }
}
