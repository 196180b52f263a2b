package dev.lacuna.engine.method.refit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.method.conditionalmean.ConditionalMean;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.run.LocalRun;
import dev.lacuna.engine.run.Study;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Resamples of trials with small sites. */
class SmallLevelsTest {
    private static final int SUBJECTS = 90;

    /** The first subjects are in sites of these sizes, and the rest in two large ones. */
    private static Trial withSites(Trial trial, int... sizes) {
        var codes = new int[trial.subjectCount()];
        Arrays.setAll(codes, i -> sizes.length + i / 2 % 2);
        int subject = 0;
        for (int site = 0; site < sizes.length; site++) {
            Arrays.fill(codes, subject, subject + sizes[site], site);
            subject += sizes[site];
        }
        List<String> levels = IntStream.range(0, sizes.length + 2)
                .mapToObj(site -> "C" + (10 + site))
                .toList();
        return Trials.withCovariates(trial, new Covariate.Factor("SITE", levels, codes));
    }

    private static Trial trial(double dropout, int... sizes) {
        return withSites(Trials.simulate(1, SUBJECTS, 2, 2, dropout, 0), sizes);
    }

    private static PlanBuilder plan(Inference.Method method) {
        PlanBuilder plan = Plan.builder().method(method).imputations(120);
        return method == Inference.Method.CONDITIONAL_MEAN
                ? plan.set(ConditionalMean.RESAMPLING, ConditionalMean.Resampling.BOOTSTRAP)
                : plan;
    }

    private static PlanBuilder jackknife() {
        return Plan.builder().method(Inference.Method.CONDITIONAL_MEAN);
    }

    private static Estimate last(Results results) {
        return Trials.difference(results, "MAR", "V2");
    }

    /** The arm's coefficient at the last visit, by least squares on the sites that these subjects have. */
    private static double leastSquares(Trial trial, int[] members) {
        int[] codes = ((Covariate.Factor) trial.covariate("SITE").orElseThrow()).codes();
        int[] sites = Arrays.stream(members).map(i -> codes[i]).distinct().toArray();
        var x = new double[members.length][sites.length];
        var y = new double[members.length];
        for (int m = 0; m < members.length; m++) {
            int i = members[m];
            Arrays.setAll(x[m], k -> k == 0 ? trial.arms().ofSubject()[i] : codes[i] == sites[k] ? 1 : 0);
            y[m] = trial.grid().values()[i][1];
        }
        var fit = new OLSMultipleLinearRegression();
        fit.newSampleData(y, x);
        return fit.estimateRegressionParameters()[1];
    }

    @Test
    void theBootstrapIsThatOfARegressionWithoutTheAbsentLevels() {
        Trial trial = trial(0, 1, 2, 2, 3);
        var plain = new Bootstrap(trial, 7, true);
        double[] estimates = IntStream.rangeClosed(1, 120)
                .mapToDouble(draw -> leastSquares(trial, plain.members(draw, 0)))
                .toArray();
        Results results =
                Trials.run(plan(Inference.Method.CONDITIONAL_MEAN).seed(7).covariates(List.of("SITE")), trial);

        assertThat(last(results).se()).isCloseTo(Math.sqrt(StatUtils.variance(estimates)), within(1e-9));
        assertThat(results.warnings()).isEmpty();
    }

    @Test
    void soIsTheJackknifeWithASiteOfOne() {
        Trial trial = trial(0, 1, 2);
        double[] estimates = IntStream.range(0, SUBJECTS)
                .mapToDouble(out -> leastSquares(
                        trial,
                        IntStream.range(0, SUBJECTS).filter(i -> i != out).toArray()))
                .toArray();
        Results results = Trials.run(jackknife().set(AnalysisKeys.COVARIATES, List.of("SITE")), trial);

        assertThat(last(results).se())
                .isCloseTo(Math.sqrt((SUBJECTS - 1) * StatUtils.populationVariance(estimates)), within(1e-9));
    }

    /** With 60 samples a standard error has a Monte Carlo error of 9%, so 30% is over three of those. */
    @ParameterizedTest
    @EnumSource(names = {"APPROXIMATE_BAYES", "BOOTSTRAP_ML", "CONDITIONAL_MEAN"})
    void everyMethodRunsWithSmallSitesAndDropout(Inference.Method method) {
        Trial trial = trial(0.25, 1, 2, 4);
        List<String> factors = List.of("SEX", "SITE");
        Estimate direct = last(
                Trials.run(Plan.builder().method(Inference.Method.LIKELIHOOD).commonCovariates(factors), trial));
        Results results = Trials.run(plan(method).commonCovariates(factors), trial);

        assertThat(last(results).se()).isCloseTo(direct.se(), withinPercentage(30));
        assertThat(results.warnings()).isEmpty();
    }

    @Test
    void aResponderAnalysisRunsToo() {
        Trial trial = trial(0, 2, 4);
        PlanBuilder logistic = plan(Inference.Method.BOOTSTRAP_ML)
                .set(AnalysisKeys.MODEL, "logistic")
                .set(AnalysisKeys.RESPONSE, Trials.atMost(8))
                .set(AnalysisKeys.COVARIATES, List.of("SITE"));

        assertThat(last(Trials.run(logistic, trial)).se()).isBetween(0.05, 0.15);
    }

    @Test
    void manyImputationsThatRestOnOneOutcomeGetAWarning() {
        Trial trial = trial(0, 12);
        for (int i = 1; i < 12; i++) {
            trial.grid().values()[i][1] = Double.NaN;
        }

        for (PlanBuilder plan : List.of(jackknife(), plan(Inference.Method.APPROXIMATE_BAYES))) {
            assertThat(Trials.run(plan.covariates(List.of("SITE")), trial).warnings())
                    .singleElement()
                    .asString()
                    .contains("Merge small levels");
        }
    }

    /** Only the first few subjects of the second arm reach the last visit. */
    private static Trial withCompleters(int count) {
        Trial trial = trial(0);
        for (int i = 1 + 2 * count; i < SUBJECTS; i += 2) {
            trial.grid().values()[i][1] = Double.NaN;
        }
        return trial;
    }

    @Test
    void anArmIsNeverToppedUp() {
        assertThatThrownBy(() -> Trials.run(jackknife(), withCompleters(1)))
                .isInstanceOf(FitException.class)
                .hasMessageContainingAll("Without subject S100001", "inference.method: bayes");
        assertThatThrownBy(() -> Trials.run(plan(Inference.Method.BOOTSTRAP_ML), withCompleters(1)))
                .hasMessageContainingAll("bootstrap samples", "an arm")
                .hasMessageNotContaining("could not be fitted");
        assertThat(Trials.run(plan(Inference.Method.APPROXIMATE_BAYES), withCompleters(4))
                        .warnings())
                .singleElement()
                .asString()
                .contains("Fresh samples");
    }

    @Test
    void aRunOfTheFirstEditionKeepsItsSamples() {
        Plan plan = plan(Inference.Method.BOOTSTRAP_ML)
                .commonCovariates(List.of("SITE"))
                .build();
        Function<Trial, Results> stored = trial -> LocalRun.inThisThread(Study.ofStored(plan, trial, Edition.FIRST));

        assertThatThrownBy(() -> stored.apply(trial(0.25, 1))).hasMessageContaining("bootstrap samples");
        assertThat(stored.apply(trial(0.25, 3)).warnings())
                .singleElement()
                .asString()
                .contains("Fresh samples");
        assertThat(stored.apply(trial(0.25)).estimates())
                .isEqualTo(Trials.run(plan.toBuilder(), trial(0.25)).estimates());
    }

    /** Both sites fail the first edition's jackknife: one late in the first task, and one as the second starts. */
    @Test
    void theFailureThatIsNamedIsTheFirstInOrder() {
        var codes = new int[SUBJECTS];
        codes[20] = 1;
        codes[21] = 2;
        Trial trial = Trials.withCovariates(
                Trials.simulate(1, SUBJECTS, 2, 2, 0, 0), new Covariate.Factor("SITE", List.of("A", "B", "C"), codes));
        Study study =
                Study.ofStored(jackknife().commonCovariates(List.of("SITE")).build(), trial, Edition.FIRST);

        assertThatThrownBy(() -> LocalRun.run(study, 4, (done, total) -> {}))
                .hasMessageContainingAll("Without subject S100020", "SITE=B");
    }
}
