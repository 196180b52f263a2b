package dev.lacuna.io.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.family.growth.StatedGrowthPrior;
import dev.lacuna.engine.family.probit.ProbitKeys;
import dev.lacuna.engine.family.sequential.PriorMatrix;
import dev.lacuna.engine.family.sequential.WishartPrior;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.key.Settings;
import dev.lacuna.engine.method.bayes.Bayes;
import dev.lacuna.engine.method.conditionalmean.ConditionalMean;
import dev.lacuna.engine.plan.Alternative;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.Assignment;
import dev.lacuna.engine.plan.Covariance;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.DfRule;
import dev.lacuna.engine.plan.Imputations;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanKeys;
import dev.lacuna.engine.plan.Response;
import dev.lacuna.engine.plan.SamplerKind;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.ScenarioKeys;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.plan.Tipping;
import dev.lacuna.engine.plan.Weighting;
import dev.lacuna.io.Example;
import dev.lacuna.io.data.DataSpec;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.table.Dialect;
import dev.lacuna.io.text.Faults;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanReaderTest {
    static final String HEAD = "version: 1\ndata: {subject: ID, visit: V, arm: A, outcome: Y, reference: P}\n";

    static final String EVERY_KEY = """
            version: 1
            data:
              file: trial.csv
              subject: ID
              visit: V
              arm: A
              outcome: Y
              reference: {1.0: 006, No: 006}
              visits: [7, "8", 9.0, 1.10]
              where: {FLAG: Y, DTYPE: null, P: [a, ~, "null"]}
              categorical: SITE
              timeVarying: OFF
              events: {file: ice.csv, visit: FROM, strategy: S, reason: WHY}
            model:
              family: Normal
              covariates: [BASE, SITE]
              commonCovariates: OFF
              covariance: [US, ar1h]
              covarianceByArm: True
              prior: {df: 2, scale: 1.0e-3, precision: [0, 1], mean: [[1, 2], [3, 4]],
                      cutpointVariance: Flat, determinantPower: 1}
              response: {levels: [Yes, 1.0]}
              categories: [[1, 2.0], No]
            inference: {method: bayes, imputations: {mcse: 0.01, max: 1e3}, seed: 9007199254740993, chains: 2, burnIn: 010, thin: 3,
                        iterations: 5000, sampler: FDA, resampling: bootstrap, df: Barnard-Rubin}
            scenarios:
              - {name: 1, strategy: jr, delta: &d {amount: [1, 2], kind: conditional, visits: first, lag: [1, 0], arms: [1.0]}}
              - {strategy: ECR, phi: .5, delta: *d}
              - {strategy: Per-Subject, gaps: strategy}
              - {strategy: {Adverse event: JR, 2.0: mar}}
            analysis: {model: ANCOVA, covariates: [], alpha: 0.025, alternative: less, lsMeans: equal,
                       response: {atLeast: -90, atMost: -50, percentOf: BASE}}
            tippingPoints: [{scenario: ECR, visit: 9.0, grid: 5}]
            """;

    static final String GROWTH = """
            version: 1
            data: {subject: ID, visit: V, outcome: Y}
            model: {family: latent-growth, loadings: linear, dropout: ignorable, times: [0, 1.5, 6],
                    prior: {growth: {residualShape: 3, factorMean: [1, 2]}}}
            """;

    static final String CROSSOVER = """
            version: 1
            data: {subject: ID, period: P, measure: M, arm: A, reference: R, outcome: Y}
            model: {family: crossover, transform: log}
            inference: {method: mcem}
            analysis: {comparators: [complete-case, predictive-mean-matching]}
            """;

    static PlanFile read(String text) {
        return PlanReader.read(Example.source("plan.yaml", text), Limits.DEFAULT);
    }

    static List<Fault> faults(String text) {
        return Example.faultsOf(() -> read(text));
    }

    @Test
    void readsEveryKeyAndKeepsScalarsAsText() {
        Delta delta = Delta.of(0)
                .with(Delta.AMOUNT, List.of(1.0, 2.0))
                .with(Delta.KIND, Delta.Kind.CONDITIONAL)
                .with(Delta.VISITS, Delta.Visits.FIRST)
                .with(Delta.LAG, List.of(1.0, 0.0))
                .inArms(List.of("1"));
        var unnamed = new Scenario(Settings.NONE);
        Plan plan = Plan.builder()
                .family(ModelSpec.Family.NORMAL)
                .covariates(List.of("BASE", "SITE"))
                .set(WishartPrior.DF, 2.0)
                .set(WishartPrior.SCALE, new PriorMatrix.Scalar(0.001))
                .set(WishartPrior.PRECISION, new PriorMatrix.Vector(List.of(0.0, 1.0)))
                .set(WishartPrior.MEAN, new PriorMatrix.Matrix(List.of(List.of(1.0, 2.0), List.of(3.0, 4.0))))
                .set(ProbitKeys.CUTPOINT_VARIANCE, Double.POSITIVE_INFINITY)
                .set(ProbitKeys.DETERMINANT_POWER, 1.0)
                .set(ProbitKeys.RESPONSE, Response.ofLevels(List.of("Yes", "1")))
                .set(ProbitKeys.CATEGORIES, List.of(List.of("1", "2"), List.of("No")))
                .commonCovariates(List.of("OFF"))
                .set(ModelKeys.COVARIANCE, List.of(Covariance.US, Covariance.AR1H))
                .set(ModelKeys.COVARIANCE_BY_ARM, true)
                .method(Inference.Method.BAYES)
                .set(InferenceKeys.IMPUTATIONS, new Imputations.Precision(0.01, 1000))
                .set(ConditionalMean.RESAMPLING, ConditionalMean.Resampling.BOOTSTRAP)
                .seed(9007199254740993L)
                .set(Bayes.CHAINS, 2)
                .set(Bayes.BURN_IN, 10)
                .set(Bayes.THIN, 3)
                .set(Bayes.ITERATIONS, 5000L)
                .set(InferenceKeys.SAMPLER, SamplerKind.FDA)
                .set(InferenceKeys.DF, DfRule.BARNARD_RUBIN)
                .scenario(Scenario.of("1", Strategy.J2R).withDelta(delta))
                .scenario(unnamed.with(ScenarioKeys.STRATEGY, new Assignment.Same("ECR"))
                        .withPhi(0.5)
                        .withDelta(delta))
                .scenario(unnamed.with(ScenarioKeys.STRATEGY, new Assignment.PerSubject())
                        .with(ScenarioKeys.GAPS, ScenarioKeys.Gaps.STRATEGY))
                .scenario(unnamed.with(
                        ScenarioKeys.STRATEGY, new Assignment.ByReason(Map.of("Adverse event", "J2R", "2", "MAR"))))
                .set(PlanKeys.TIPPING_POINTS, List.of(new Tipping("ECR", "9", Optional.of(5))))
                .set(AnalysisKeys.LS_MEANS, Weighting.EQUAL)
                .set(
                        AnalysisKeys.RESPONSE,
                        new Response(-90, -50, Optional.empty(), Optional.of(new Response.Percent("BASE", true))))
                .set(AnalysisKeys.MODEL, "ancova")
                .set(AnalysisKeys.COVARIATES, List.of())
                .alpha(0.025)
                .set(AnalysisKeys.ALTERNATIVE, Alternative.LESS)
                .build();
        assertThat(plan.scenarios()).extracting(Scenario::name).containsExactly("1", "ECR", "per-subject", "by-reason");
        var data = new DataSpec(
                "trial.csv",
                Dialect.unstated("data"),
                "ID",
                "V",
                "A",
                "Y",
                Map.of(),
                new DataSpec.Reference.ByArm(Map.of("1", "006", "No", "006")),
                List.of("7", "8", "9", "1.10"),
                List.of(
                        new DataSpec.Condition("FLAG", List.of("Y")),
                        new DataSpec.Condition("DTYPE", List.of("")),
                        new DataSpec.Condition("P", List.of("a", "", "null"))),
                List.of("SITE"),
                List.of("OFF"),
                null,
                new DataSpec.Events("ice.csv", Dialect.unstated("data.events"), "ID", "FROM", "S", "WHY"),
                Settings.NONE);
        assertThat(read(EVERY_KEY)).isEqualTo(new PlanFile(data, plan));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEAD,
                EVERY_KEY,
                GROWTH,
                CROSSOVER,
                HEAD + "model: {family: skew-t, prior: {scale: {halfT: 25}}}",
                HEAD + "analysis: {response: {atMost: -50, percentChangeFrom: B}}"
            })
    void readsBackWhatItWritesEvenWithTabsAndAByteOrderMark(String text) {
        PlanFile plan = read(text);
        String json = new String(PlanWriter.write(plan), StandardCharsets.UTF_8);
        assertThat(read("\uFEFF" + json.replace("  ", "\t"))).isEqualTo(plan);
    }

    @Test
    void fillsAGrowthPriorWithThePapersValues() {
        var prior = new StatedGrowthPrior(
                0.25, 3, 8, List.of(1.0, 2.0), 0.01, 1, 0.25, 8, 5, List.of(-0.5, 0.25, 0.25, 0.25), 0.25);
        assertThat(read(GROWTH).plan().settings().get(StatedGrowthPrior.KEY)).isEqualTo(prior);
        assertThat(read(HEAD + "model: {prior: {growth: Paper}}")
                        .plan()
                        .settings()
                        .get(StatedGrowthPrior.KEY))
                .isEqualTo(StatedGrowthPrior.PAPER);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            latent-growth | visit: V, arm: A                              | data.reference is required
            latent-growth | visit: V, reference: P                        | data.arm is required
            normal        | visit: V, period: P, arm: A, reference: P     | data.period does not apply to model.family: normal. It belongs to crossover
            normal        | visit: V, measure: M, arm: A, reference: P    | data.measure does not apply to model.family: normal
            crossover     | arm: A, reference: P                          | data.period is required
            crossover     | period: P, visit: V, arm: A, reference: P     | data.visit does not apply to model.family: crossover
            crossover     | period: P, wide: {1: Y1}, arm: A, reference: P | data.wide does not apply
            crossover     | period: P, arm: A, reference: {T: P}          | must be one treatment
            crossover     | period: P, arm: A, reference: P, events: {}   | data.events does not apply
            """)
    void holdsTheDataKeysToTheFamily(String family, String keys, String message) {
        assertThat(faults("version: 1\nmodel: {family: " + family + "}\ndata: {subject: ID, outcome: Y, " + keys + "}"))
                .singleElement()
                .satisfies(fault -> assertThat(fault.message()).contains(message));
    }

    @Test
    void readsFlowYamlAndMarkedUtf16() {
        assertThat(read("{" + HEAD.replace("1\n", "1,") + "}")).isEqualTo(read(HEAD));
        assertThat(PlanReader.read(Source.of("p", HEAD.getBytes(StandardCharsets.UTF_16)), Limits.DEFAULT))
                .isEqualTo(read(HEAD));
    }

    @Test
    void givesEveryFaultWithItsLine() {
        String text = """
                version: 1
                data: {subject: ID, visit: V, outcom: Y, reference: P}
                inference:
                  burnin: 5
                  thin: 2.5
                  seed: 1
                  seed: 2
                scenarios:
                  - {strategy: LOCF}
                """;
        assertThat(Faults.render(faults(text))).isEqualTo("""
                plan.yaml:2: data has the key 'outcom', which this version does not know. Did you mean 'outcome'?
                plan.yaml:2: data.arm is required.
                plan.yaml:4: inference has the key 'burnin', which this version does not know. Did you mean 'burnIn'?
                plan.yaml:5: inference.thin must be a whole number, not '2.5'.
                plan.yaml:7: inference has the key 'seed' twice, on lines 6 and 7.
                plan.yaml:9: scenarios[1].strategy cannot be 'LOCF'. This version has 'MAR', 'J2R', 'CR', 'CIR', 'LMCF', 'ECR', 'MCR', 'CAUSAL' and 'per-subject'.
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            model: [a]                             | model must be keys and values
            model: {covariates: [a, [b]]}          | model.covariates[2] must be a single value, not a list
            model: {covariates: [a, ~]}            | model.covariates[2] needs a value
            model: {prior: {df: .inf}}             | must be a number
            model: {prior: {df: 1d}}               | must be a number
            inference: {imputations: 3000000000}   | no larger than 2147483647
            inference: {seed: 1e-99999999999}      | must be a whole number
            inference: {imputations: {max: 500}}   | imputations.mcse is required
            model: {covarianceByArm: yes}          | must be true or false
            analysis: {response: {percentOf: a, percentChangeFrom: a}} | Give only one
            tippingPoints: [{visit: 7}]            | scenario is required
            scenarios: [{strategy: {}}]            | names no reason
            scenarios: [{strategy: {a: per-subject}}] | strategy.a cannot be
            model: {prior: {cutpointVariance: wide}} | must be a number or flat
            model: {prior: {mean: {standardised: 1}}} | must be a number
            model: {prior: {scale: {halft: 1}}}    | Did you mean 'halfT'?
            model: {prior: {growth: weak}}         | must be paper, or keys
            scenarios: []                          | lists no scenario
            scenarios: [{name: J2R}]               | strategy is required
            scenarios: [{delta: {kind: conditional}}] | delta.amount is required
            scenarios: &s [*s]                     | no complete anchor
            model: !!java.io.File x                | tags are not read
            model: {covariates: [a}                | not valid YAML
            --- {a: 1}                             | second YAML document
            """)
    void refuses(String line, String message) {
        assertThat(faults(HEAD + line)).singleElement().satisfies(fault -> {
            assertThat(fault.message()).contains(message);
            assertThat(fault.row()).isEqualTo(3);
        });
    }

    @Test
    void refusesWhatIsNotAPlan() {
        assertThat(Faults.render(faults("# nothing"))).isEqualTo("plan.yaml:1: The plan is empty.\n");
        assertThat(Faults.render(faults("a,b\n1,2")))
                .contains("The plan must be keys and values")
                .hasLineCount(1);
        assertThat(Faults.render(faults("version: 2\nnew: 1")))
                .contains("version must be 1")
                .hasLineCount(1);
        assertThat(Faults.render(faults("{\"version\": 1,\n\t\"data\": [}")))
                .startsWith("plan.yaml:2: This is not valid JSON");
    }

    @Test
    void refusesBeyondTheLimits() {
        assertThat(faults("#".repeat((1 << 20) + 1)).get(0).message()).contains("lacuna.limits.plan-bytes");
        assertThat(faults("[".repeat(100_000)).get(0).message()).contains("lacuna.limits.plan-depth");
        assertThat(faults("{\"a\":".repeat(100_000)).get(0).message()).contains("lacuna.limits.plan-depth");
        var bomb = new StringBuilder("a0: &a0 [x, x]\n");
        for (int level = 1; level < 70; level++) {
            bomb.append("a" + level + ": &a" + level + " [*a" + (level - 1) + ", *a" + (level - 1) + "]\n");
        }
        assertThat(faults(bomb.toString()).get(0).message()).contains("lacuna.limits.plan-bytes");
    }

    @Test
    void aDamagedPlanIsReadOrRefusedButNeverCrashes() {
        var random = new Random(3);
        String json = new String(PlanWriter.write(read(EVERY_KEY)), StandardCharsets.UTF_8);
        String marks = "{}[]:,&*!|>'\"#%-?\\\n\t \0~e9";
        int refused = 0;
        for (int trial = 0; trial < 2000; trial++) {
            var text = new StringBuilder(trial % 2 == 0 ? EVERY_KEY : json);
            for (int change = 0; change < 2; change++) {
                text.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
            }
            try {
                read(text.toString());
            } catch (RefusedException e) {
                assertThat(e.faults()).isNotEmpty();
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(1000);
    }
}
