package dev.lacuna.validation.methods;

import static dev.lacuna.validation.methods.Sample.COMPLETE;
import static dev.lacuna.validation.methods.Sample.CONTINUOUS;
import static dev.lacuna.validation.methods.Sample.CROSSOVER;
import static dev.lacuna.validation.methods.Sample.GROWTH;
import static dev.lacuna.validation.methods.Sample.MONOTONE;
import static dev.lacuna.validation.methods.Sample.ORDINAL;
import static dev.lacuna.validation.methods.Sample.SKEWED;
import static dev.lacuna.validation.methods.Sample.SKEWED_TREATED;
import static dev.lacuna.validation.methods.Sample.WITH_EVENTS;

import dev.lacuna.engine.plan.DfRule;
import dev.lacuna.engine.pool.Moments;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.pool.Rubin;
import dev.lacuna.engine.run.LocalRun;
import dev.lacuna.engine.text.Spelling;
import java.util.List;
import java.util.function.Supplier;

/** Every method, with the plan that exercises it. */
final class Catalogue {
    private static final String TANG_2016 = "Tang (2016)";
    static final String TANG_2019 = "Tang (2019), partly reconstructed";
    static final String TANG_2025 = "Tang (2025)";
    private static final String MACKINNON = "MacKinnon and White (1985)";
    private static final String CARPENTER = "Carpenter, Roger and Kenward (2013)";
    private static final String WOLBERS = "Wolbers and others (2022)";
    private static final String PAREEK = "Pareek, Das and Mukhopadhyay, corrected";
    private static final String MMRM = "Jennrich and Schluchter (1986)";
    private static final String LS_MEANS = "Searle, Speed and Milliken (1980)";

    static final String THIS_TABLE = "AgreementTest.everyMethodAgreesWithItsExpectedValues";
    private static final String REML_TEST = "RemlTest.agreesWithTheDefinitions";
    private static final String RULES_TEST = "ImputerTest.controlBasedRulesShiftOnlyTheVisitsAfterDropout";
    private static final String METHODS_TEST = "MethodsTest.theyAgreeOnTheEstimateAndFallIntoTwoKindsOfVariance";
    private static final String GAPS_TEST =
            "NormalPosteriorTest.gapsGiveThePosteriorThatIsExactWhenTheVisitsAreReversed";
    private static final String SKEW_TEST = "SkewTInvarianceTest.everyFamilyLeavesThePosteriorUnchanged";
    private static final String PROBIT_TEST = "ProbitInvarianceTest.everySamplerLeavesThePosteriorUnchanged";
    private static final String COMPARATORS_TEST = "CrossoverTest.comparatorsStandBesideTheFit";

    private static final String BASE = "model: {covariates: [BASE]}\n";
    private static final String MAR_AND_J2R = "scenarios: [{strategy: MAR}, {strategy: J2R}]\n";
    private static final String JACKKNIFE = BASE + "inference: {method: conditional-mean}\n";

    /** Methods of one kind. */
    record Group(String title, List<Method> methods) {}

    static final List<Group> GROUPS = List.of(
            new Group("Bayesian models", posteriors()),
            new Group("Bayesian models with three visits and a covariate, pooled", PooledFamilies.methods()),
            new Group("REML, with Satterthwaite's df unless stated", likelihoods()),
            new Group("Strategies and deltas", rules()),
            new Group("Imputation and pooling", inference()),
            new Group("Imputation and pooling in a small trial", smallTrial()),
            new Group("Analyses", analyses()),
            new Group("Analyses with values missing", analysesOfImputed()),
            new Group("Crossover trials", crossover()));

    private Catalogue() {}

    static Supplier<Quantities> plan(Sample sample, String plan) {
        return () -> Quantities.of(LocalRun.run(sample.read(plan).study(), 1, (done, total) -> {}));
    }

    private static List<Method> posteriors() {
        String stated = "model: {prior: {df: 3, scale: 10}}\n" + MAR_AND_J2R;
        String chains = "inference: {thin: 30, burnIn: 1000, iterations: 40000}\n" + MAR_AND_J2R;
        String probit = "model: {prior: {precision: {standardised: 0.01}}, ";
        return List.of(
                new Method(
                        "jeffreys",
                        "Normal, Jeffreys' prior",
                        TANG_2016,
                        "NormalPosteriorTest.completeDataGiveTheClosedForm",
                        plan(COMPLETE, BASE + "inference: {iterations: 100000}")),
                new Method("mda", "Normal, monotone augmentation", TANG_2016, GAPS_TEST, plan(SKEWED, stated)),
                new Method(
                        "fda",
                        "Normal, full augmentation",
                        "Schafer (1997)",
                        GAPS_TEST,
                        plan(SKEWED, stated + "inference: {sampler: fda}")),
                new Method("t", "t", TANG_2019, SKEW_TEST, plan(SKEWED, "model: {family: t}\n" + MAR_AND_J2R)),
                new Method(
                        "skew-normal",
                        "Skew-normal",
                        TANG_2019,
                        SKEW_TEST,
                        plan(SKEWED, "model: {family: skew-normal}\n" + chains)),
                new Method(
                        "skew-t", "Skew-t", TANG_2019, SKEW_TEST, plan(SKEWED, "model: {family: skew-t}\n" + chains)),
                new Method(
                        "binary",
                        "Binary",
                        TANG_2025,
                        PROBIT_TEST,
                        plan(ORDINAL, probit + "family: binary, response: {atLeast: 3}}\n" + chains)),
                new Method(
                        "ordinal",
                        "Ordinal",
                        TANG_2025 + ", corrected",
                        PROBIT_TEST,
                        plan(ORDINAL, probit + "family: ordinal}\n" + chains)),
                new Method(
                        "growth",
                        "Latent growth, informative dropout",
                        "Tanaka and Kanazawa, corrected",
                        "GrowthInvarianceTest.theSamplerLeavesThePosteriorUnchanged",
                        plan(GROWTH, "model: {family: latent-growth}\ninference: {imputations: 1000, thin: 40}")));
    }

    private static Supplier<Quantities> reml(String model, String df) {
        return plan(CONTINUOUS, "model: {" + model + "}\ninference: {method: likelihood, df: " + df + "}");
    }

    private static Method structure(String id, String name) {
        return new Method(
                id,
                name,
                "Jennrich and Schluchter (1986); Satterthwaite (1946)",
                REML_TEST,
                reml("covariates: [BASE], covariance: " + id, "satterthwaite"));
    }

    private static List<Method> likelihoods() {
        return List.of(
                structure("us", "Unstructured"),
                structure("cs", "Compound symmetry"),
                structure("csh", "Heterogeneous compound symmetry"),
                structure("ar1", "AR(1)"),
                structure("ar1h", "Heterogeneous AR(1)"),
                structure("toep", "Toeplitz"),
                structure("toeph", "Heterogeneous Toeplitz"),
                structure("ad", "Ante-dependence"),
                structure("adh", "Heterogeneous ante-dependence"),
                new Method(
                        "kenward-roger",
                        "Kenward-Roger",
                        "Kenward and Roger (1997)",
                        REML_TEST,
                        reml("covariates: [BASE]", "kenward-roger")),
                new Method(
                        "by-arm",
                        "A covariance for each arm",
                        CARPENTER,
                        "RemlTest.oneCovarianceForEachArmOnOneVisitIsWelchsTest",
                        reml("covariates: [BASE], covarianceByArm: true", "satterthwaite")),
                new Method(
                        "common",
                        "Common covariates",
                        MMRM,
                        THIS_TABLE,
                        reml("commonCovariates: [BASE]", "satterthwaite")),
                new Method(
                        "log",
                        "Logarithm of the outcome",
                        "Box and Cox (1964)",
                        THIS_TABLE,
                        reml("covariates: [BASE], transform: log", "satterthwaite")));
    }

    /** By conditional means and the jackknife, so that nothing is random. */
    private static Method rule(String id, String name, String source, String test, String keys) {
        return new Method(
                id, name, source, test, plan(CONTINUOUS, JACKKNIFE + "scenarios: [{name: " + id + ", " + keys + "}]"));
    }

    private static List<Method> rules() {
        return List.of(
                rule("MAR", "Missing at random", WOLBERS, "ImputerTest.marIsTheConditionalNormal", "strategy: MAR"),
                rule("J2R", "Jump to reference", CARPENTER, RULES_TEST, "strategy: J2R"),
                rule(
                        "CR",
                        "Copy reference",
                        CARPENTER,
                        "ImputerTest.aGapBeforeTheEventHasTwoReadings",
                        "strategy: CR, gaps: strategy"),
                rule("CIR", "Copy increments in reference", CARPENTER, RULES_TEST, "strategy: CIR"),
                rule("LMCF", "Last mean carried forward", CARPENTER, RULES_TEST, "strategy: LMCF"),
                rule(
                        "ECR",
                        "Extended copy reference",
                        "Lu (2014), as Tang (2016) states it",
                        RULES_TEST,
                        "strategy: ECR, phi: 0.4"),
                rule(
                        "MCR",
                        "Modified copy reference",
                        TANG_2016,
                        "ImputerTest.mcrKeepsAnEffectThatOpposesTheLastVisits",
                        "strategy: MCR"),
                new Method(
                        "CAUSAL",
                        "The causal model",
                        "White, Joseph and Best (2020)",
                        "CausalModelTest.theEffectFadesWithTimeAndNotWithTheVisitsRank",
                        plan(MONOTONE, JACKKNIFE + "scenarios: [{strategy: CAUSAL, maintained: 0.8, decay: 0.9}]")),
                rule(
                        "delta",
                        "Unconditional delta",
                        TANG_2016,
                        "StudyTest.aDeltaMovesOnlyItsOwnArm",
                        "delta: {amount: 3}"),
                rule(
                        "conditional",
                        "Conditional delta",
                        TANG_2016,
                        "ImputerTest.aConditionalDeltaFeedsLaterVisits",
                        "delta: {amount: 3, kind: conditional}"),
                rule(
                        "lag",
                        "Lagged delta",
                        "rbmi's manual",
                        "ImputerTest.aLaggedDeltaCountsAnObservedVisitButShiftsNeitherItNorAnEarlierGap",
                        "delta: {amount: [1, 2, 3, 4], lag: [1, 0.5, 0.25, 0]}"),
                new Method(
                        "events",
                        "A table of events, with outcomes after them",
                        WOLBERS,
                        "EventsTest.outcomesAfterANonMarEventAreAnalysedButNotFitted",
                        plan(
                                WITH_EVENTS,
                                JACKKNIFE + "scenarios: [{name: events, strategy: per-subject, gaps: strategy}]")),
                new Method(
                        "tipping",
                        "Tipping point",
                        "As Lacuna's manual defines it",
                        "TippingTest.runAgainAsAPlainDeltaItGivesAlpha",
                        plan(CONTINUOUS, JACKKNIFE + "tippingPoints: [{scenario: MAR, visit: Week 8}]")));
    }

    private static List<Method> inference() {
        String rbmiPrior = "model: {covariates: [BASE], prior: {df: 6, scale: [[11.8, 11, 8.8, 5.4],"
                + " [11, 22.2, 17, 12.1], [8.8, 17, 24.2, 14.9], [5.4, 12.1, 14.9, 30.6]]}}\n";
        String j2r = BASE + "scenarios: [{strategy: J2R}]\n";
        return List.of(
                new Method(
                        "rubin",
                        "Rubin's rules",
                        "Rubin (1987); Barnard and Rubin (1999)",
                        "RubinTest.theTwoDfRulesDifferInASmallTrial",
                        Catalogue::pooled),
                new Method(
                        "bayes",
                        "Bayesian multiple imputation",
                        CARPENTER,
                        METHODS_TEST,
                        plan(CONTINUOUS, rbmiPrior + MAR_AND_J2R + "inference: {imputations: 6000}")),
                new Method(
                        "approximate-bayes",
                        "Approximate Bayesian imputation",
                        "Efron (1994); " + WOLBERS,
                        METHODS_TEST,
                        plan(CONTINUOUS, j2r + "inference: {method: approximate-bayes, imputations: 6000}")),
                new Method(
                        "bootstrap",
                        "Conditional means with the bootstrap",
                        WOLBERS,
                        METHODS_TEST,
                        plan(
                                CONTINUOUS,
                                j2r
                                        + "inference: {method: conditional-mean, resampling: bootstrap, imputations: 6000}")),
                new Method(
                        "bootstrap-ml",
                        "Bootstrapped maximum likelihood",
                        "von Hippel and Bartlett (2021)",
                        METHODS_TEST,
                        plan(CONTINUOUS, j2r + "inference: {method: bootstrap-ml, imputations: 12000}")));
    }

    /** With 36 subjects the methods differ by much more than their tolerances, so none would pass for another. */
    private static Method small(String id, String name, String source, String inference) {
        return new Method(
                id + "-exact",
                name + ", 36 subjects",
                source,
                METHODS_TEST,
                plan(MONOTONE, BASE + "scenarios: [{strategy: J2R}]\ninference: {" + inference + "}"));
    }

    /** Each has 10,000 draws or bootstrap samples, as refits.R assumes. */
    private static List<Method> smallTrial() {
        return List.of(
                small("bayes", "Bayesian", CARPENTER, "imputations: 10000"),
                small(
                        "approximate-bayes",
                        "Approximate Bayesian",
                        "Efron (1994); " + WOLBERS,
                        "method: approximate-bayes, imputations: 10000"),
                small(
                        "bootstrap",
                        "Bootstrapped conditional means",
                        WOLBERS,
                        "method: conditional-mean, resampling: bootstrap, imputations: 10000"),
                small(
                        "bootstrap-ml",
                        "Bootstrapped ML",
                        "von Hippel and Bartlett (2021)",
                        "method: bootstrap-ml, imputations: 20000"));
    }

    /** Five estimates and their variances, with 20 df in complete data. */
    private static Quantities pooled() {
        double[] estimates = {1.2, 1.9, 0.8, 1.5, 1.1};
        double[] variances = {0.30, 0.34, 0.28, 0.36, 0.31};
        var moments = new Moments();
        for (int k = 0; k < estimates.length; k++) {
            moments.add(estimates[k], variances[k]);
        }
        var quantities = new Quantities();
        for (DfRule rule : List.of(DfRule.BARNARD_RUBIN, DfRule.RUBIN)) {
            Pooled pooled = Rubin.pool(moments.spread(), 20, rule);
            quantities.putEstimate(Spelling.of(rule), pooled.estimate(), pooled.se(), pooled.df());
        }
        return quantities;
    }

    private static Supplier<Quantities> analysis(String family, String keys) {
        return plan(
                COMPLETE,
                "model: {family: " + family + ", covariates: [BASE, SITE]}\n"
                        + "inference: {imputations: 4, burnIn: 0, thin: 1, iterations: 100}\nanalysis: {" + keys + "}");
    }

    private static Method sandwich(String type) {
        return new Method(
                type,
                "ANCOVA with the " + type + " sandwich",
                MACKINNON,
                "SandwichTest.anAncovaHasTheTextbookSandwich",
                analysis("normal", "standardErrors: " + type));
    }

    private static List<Method> analyses() {
        String lsMeansTest = "RemlTest.lsMeansMatchAHandCalculation";
        return List.of(
                new Method(
                        "ancova",
                        "ANCOVA",
                        "Fisher (1932)",
                        "AncovaTest.equalsLeastSquaresOnTheCompletedData",
                        analysis("normal", "model: ancova")),
                new Method(
                        "equal",
                        "LS means, equal weights",
                        LS_MEANS,
                        lsMeansTest,
                        analysis("normal", "lsMeans: equal")),
                new Method(
                        "proportional",
                        "LS means, observed weights",
                        LS_MEANS,
                        lsMeansTest,
                        analysis("normal", "lsMeans: proportional")),
                new Method(
                        "counterfactual",
                        "LS means, averaged over the subjects",
                        "rbmi's manual",
                        lsMeansTest,
                        analysis("normal", "lsMeans: counterfactual")),
                sandwich("HC0"),
                sandwich("HC1"),
                sandwich("HC2"),
                sandwich("HC3"),
                new Method(
                        "logistic-HC3",
                        "Logistic regression with the HC3 sandwich",
                        MACKINNON,
                        "SandwichTest.aLogisticRegressionHasTheTextbookSandwich",
                        analysis("normal", "model: logistic, response: {atLeast: 3}, standardErrors: HC3")),
                new Method(
                        "weights",
                        "Weighted ANCOVA",
                        "Weighted least squares",
                        "SubjectWeightsTest.aWeightOfTwoIsASubjectCountedTwice",
                        analysis("normal", "weights: BASE")),
                new Method(
                        "margin",
                        "A test against a margin",
                        "The one-sided t test",
                        "MarginTest.onlyADifferencesPValueChanges",
                        analysis("normal", "margin: 0.8, alternative: less")),
                new Method(
                        "mmrm",
                        "MMRM",
                        MMRM,
                        THIS_TABLE,
                        analysis("normal", "model: mmrm, commonCovariates: [BASE, SITE]")),
                new Method(
                        "proportion",
                        "Difference in proportions",
                        "Agresti (2013)",
                        "ResponderTest.withoutCovariatesTheDifferenceIsThatOfTheTable",
                        analysis("normal", "model: proportion, response: {atLeast: 3}")),
                new Method(
                        "logistic",
                        "Logistic regression",
                        "Agresti (2013)",
                        "ResponderTest.theLogOddsRatioIsWoolfs",
                        analysis("normal", "model: logistic, response: {atLeast: 3}")),
                new Method(
                        "proportional-odds",
                        "Proportional odds",
                        "McCullagh (1980)",
                        "CumulativeLogitTest.agreesWithPolr",
                        analysis("ordinal, prior: {precision: {standardised: 0.01}}", "model: proportional-odds")),
                new Method(
                        "little",
                        "Little's test",
                        "Little (1988)",
                        "LittlesTestTest.airqualityHasItsKnownValue",
                        plan(CONTINUOUS, "inference: {method: likelihood}")));
    }

    private static Method afterJ2r(String model, String name, String source, String keys) {
        String plan = "model: {covariates: [BASE], prior: {df: 4, scale: 10}}\nscenarios: [{strategy: J2R}]\n"
                + "inference: {imputations: 1000}\nanalysis: {model: " + model + keys + "}";
        return new Method(model + "-incomplete", name + " after J2R", source, THIS_TABLE, plan(SKEWED_TREATED, plan));
    }

    /** Proportional odds is with the ordinal family's rows. */
    private static List<Method> analysesOfImputed() {
        String response = ", response: {atMost: 15}";
        return List.of(
                afterJ2r("ancova", "ANCOVA and LS means", LS_MEANS, ""),
                afterJ2r("proportion", "Proportions of a whole-number score", "Agresti (2013)", response),
                afterJ2r("logistic", "Logistic regression", "Agresti (2013)", response),
                new Method(
                        "mmrm-incomplete",
                        "MMRM of conditional means",
                        MMRM + "; " + WOLBERS,
                        THIS_TABLE,
                        plan(MONOTONE, JACKKNIFE + "analysis: {model: mmrm, commonCovariates: [BASE]}")));
    }

    private static List<Method> crossover() {
        String model = "model: {family: crossover}\n";
        return List.of(
                new Method(
                        "crossover",
                        "REML with Kenward-Roger, and maximum likelihood",
                        PAREEK,
                        "CrossoverTest.aCompleteTwoByTwoIsTheTextbookAnalysis",
                        plan(CROSSOVER, model)),
                new Method(
                        "mcem",
                        "Monte Carlo EM",
                        PAREEK,
                        "CrossoverTest.monteCarloEmReachesTheExactFitWithScatteredGapsAndAbsentPeriods",
                        plan(CROSSOVER, model + "inference: {method: mcem, imputations: 1000}")),
                new Method(
                        "complete-case",
                        "Complete cases",
                        PAREEK,
                        COMPARATORS_TEST,
                        plan(CROSSOVER, model + "analysis: {comparators: [complete-case]}")),
                new Method(
                        "matching",
                        "Predictive mean matching",
                        PAREEK,
                        COMPARATORS_TEST,
                        plan(CROSSOVER, model + "analysis: {comparators: [predictive-mean-matching]}")));
    }
}
