package dev.lacuna.engine.family.crossover;

import static dev.lacuna.engine.family.crossover.Crossovers.plan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.run.LocalRun;
import dev.lacuna.engine.run.Study;
import dev.lacuna.engine.trial.Trial;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Few subjects, and readings that share their period's noise. */
class SmallSamplesTest {
    private static final double NA = Double.NaN;
    private static final List<String> TWO_BY_TWO = List.of("AB", "BA");

    private static double[][] twoByTwo(long seed, int subjects, int readings, double subjectSd, double periodSd) {
        var random = new Random(seed);
        var y = new double[subjects][2 * readings];
        for (double[] row : y) {
            double own = 50 + subjectSd * random.nextGaussian();
            for (int period = 0; period < 2; period++) {
                double day = own + periodSd * random.nextGaussian();
                for (int reading = 0; reading < readings; reading++) {
                    row[period * readings + reading] = day + random.nextGaussian();
                }
            }
        }
        return y;
    }

    private static Results run(PlanBuilder plan, double[][] y) {
        return Trials.run(plan, Crossovers.of(y, TWO_BY_TWO));
    }

    /** Exact for complete data: the t test, between sequences, of half the change in the period's mean. */
    private static void assertIsTheTextbookAnalysis(Estimate estimate, double[][] y) {
        int m = y[0].length / 2;
        var halves = new double[2][y.length / 2];
        for (int i = 0; i < y.length; i++) {
            halves[i % 2][i / 2] = (StatUtils.mean(y[i], m, m) - StatUtils.mean(y[i], 0, m)) / 2;
        }
        assertThat(estimate.variance()).isEqualTo(Estimate.Variance.KENWARD_ROGER);
        assertThat(estimate.estimate()).isCloseTo(StatUtils.mean(halves[0]) - StatUtils.mean(halves[1]), within(1e-7));
        assertThat(estimate.df()).isCloseTo(y.length - 2, within(1e-5));
        assertThat(estimate.p()).isCloseTo(new TTest().homoscedasticTTest(halves[0], halves[1]), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 3000})
    void tenSubjectsGetTheExactTestAndAWarningOfTheOthers(double subjectSd) {
        double[][] y = twoByTwo(1, 10, 1, subjectSd, 0);
        Results results = run(plan(), y);

        assertIsTheTextbookAnalysis(results.estimates().get(0), y);
        assertThat(Trials.parameter(results, "coefficient", "drug=B").se())
                .isCloseTo(results.estimates().get(0).se() * Math.sqrt(8.0 / 10), withinPercentage(0.01));
        // R: pf(8 * (exp(qchisq(0.95, 1) / 10) - 1), 1, 8, lower.tail = FALSE) is 0.089.
        assertThat(results.warnings()).singleElement().asString().contains("too liberal", "8.9% for 5%");
    }

    @Test
    void correlatedReadingsAreAnalysedAsTheirMeansWouldBe() {
        double[][] y = twoByTwo(2, 40, 3, 3, 1.5);
        Results results = run(plan(), y);

        assertIsTheTextbookAnalysis(results.estimates().get(0), y);
        assertThat(results.warnings()).singleElement().asString().contains("correlated", "too liberal");
        assertThat(run(plan().method(Inference.Method.MCEM).imputations(2), y).warnings())
                .singleElement()
                .asString()
                .contains("correlated", "inference.method: likelihood");
    }

    @Test
    void subjectsWithTheirOwnLevelOfEachResponseAreWarnedOf() {
        double[][] y = twoByTwo(4, 12, 4, 3, 0);
        assertThat(run(plan(), y).warnings().toString()).doesNotContain("own level");
        var random = new Random(5);
        for (double[] row : y) {
            for (int response = 0; response < 4; response++) {
                double own = 2 * random.nextGaussian();
                row[response] += own;
                row[4 + response] += own;
            }
        }
        y[0][1] = NA;
        assertThat(run(plan(), y).warnings().toString()).contains("own level of each response");
    }

    @Test
    void readingsThatNeverDifferCountOnce() {
        double[][] y = twoByTwo(3, 12, 2, 3, 1);
        for (double[] row : y) {
            row[1] = row[0];
            row[3] = row[2];
        }

        assertIsTheTextbookAnalysis(run(plan(), y).estimates().get(0), y);
    }

    /** The values are those of lme4 1.1.31 and pbkrtest 0.5.2. Unadjusted, the standard error is 1.0506. */
    @Test
    void anIncompleteReplicateDesignAgreesWithR() {
        double[][] y = {
            {12, 14, 19, 17, 13, NA}, {8, 7, 9, 12, 11, 10}, {15, 17, NA, NA, 18, 21}, {11, NA, 16, 15, 9, 8},
            {20, 18, 17, 19, NA, NA}, {6, 9, NA, 13, 12, 14}, {14, 13, 10, 12, 17, NA}, {10, 12, NA, NA, NA, NA}
        };
        Estimate estimate = Trials.run(plan(), Crossovers.of(y, List.of("ABB", "BAA", "ABA", "BAB")))
                .estimates()
                .get(0);

        assertThat(new double[] {estimate.estimate(), estimate.se(), estimate.df()})
                .containsExactly(new double[] {-2.8417125, 1.07563402, 9.59330282}, within(1e-5));
    }

    @Test
    void aSubjectVarianceOfZeroKeepsTheDfWithinSubjects() {
        double[][] y = {{1, 6}, {5, 2}, {4, 3}, {2, 6}, {7, 1}, {3, 3}};
        Results results = run(plan(), y);

        // Least squares leaves 44 about the four cells' means and 1 / 12 between the sequences, on 9 df.
        assertThat(results.estimates().get(0).se()).isCloseTo(Math.sqrt((44 + 1.0 / 12) / 9 / 3), within(1e-7));
        assertThat(results.estimates().get(0).df()).isCloseTo(4, within(1e-7));
        assertThat(results.warnings()).anyMatch(warning -> warning.message().contains("analysis of variance"));
    }

    @Test
    void aVarianceThatTheDataCannotGiveIsRefused() {
        assertThatThrownBy(() -> run(plan(), twoByTwo(4, 2, 3, 3, 1)))
                .isInstanceOf(FitException.class)
                .hasMessageContainingAll("between a subject's periods", "More subjects");
    }

    @Test
    void imputationsTakeBarnardAndRubinsDf() {
        double[][] y = twoByTwo(5, 14, 1, 3, 0);
        PlanBuilder em = plan().method(Inference.Method.MCEM).imputations(20);
        assertThat(run(em, y).estimates().get(0).df()).isCloseTo(12 * 13 / 15.0, within(1e-9));

        y[0][1] = NA;
        y[3][1] = NA;
        Results results = run(em.set(SimplerAnalysis.KEY, List.of(SimplerAnalysis.values())), y);
        assertThat(results.estimates().get(0).df()).isBetween(4.0, 10.0);
        Parameter matched = Trials.parameter(results, "coefficient", "drug=B", "predictive-mean-matching");
        // The quantile of t on 12 df.
        assertThat((matched.upper() - matched.estimate()) / matched.se()).isGreaterThan(2.179);
        assertThat(results.warnings())
                .extracting(Warning::message)
                .satisfiesExactly(
                        small -> assertThat(small).contains("and comparators are too narrow", "mcem"),
                        few -> assertThat(few).contains("complete cases are few"));
    }

    @Test
    void aRunOfTheFirstEditionKeepsItsEstimatesAndSaysSo() {
        Trial trial = Crossovers.of(twoByTwo(6, 40, 2, 3, 1), TWO_BY_TWO);
        Results results = LocalRun.inThisThread(Study.ofStored(plan().build(), trial, Edition.FIRST));

        assertThat(results.estimates().get(0).variance()).isEqualTo(Estimate.Variance.MODEL);
        assertThat(results.estimates().get(0).se())
                .isEqualTo(Trials.parameter(results, "coefficient", "drug=B").se());
        assertThat(results.warnings()).singleElement().asString().contains("Run the plan again");
    }
}
