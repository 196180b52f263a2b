package dev.lacuna.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.simulate.Measure;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.text.Faults;
import dev.lacuna.simulation.design.DesignReader;
import dev.lacuna.simulation.design.StudyDesign;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rates are held to about 4 Monte Carlo errors of outside values: a false alarm is under 1 in 1,000 in all. */
class SimulationTest {
    private static final String DATA =
            "version: 1\ndata: {subject: ID, visit: VISIT, arm: ARM, reference: A, outcome: Y}\n";
    private static final String REML = DATA + "inference: {method: likelihood}\n";
    private static final String SHORT = "inference: {imputations: 4, chains: 1, burnIn: 20, thin: 2, iterations: 64}\n";

    private static StudyDesign design(String keys, String plan) {
        StudyDesign design = DesignReader.read(
                Source.of("design.yaml", ("version: 1\nplan: plan.yaml\n" + keys).getBytes(UTF_8)),
                name -> Source.of(name, plan.getBytes(UTF_8)),
                Limits.DEFAULT);
        Simulation.check(design, Limits.DEFAULT);
        return design;
    }

    private static Characteristics run(StudyDesign design, int threads) throws Exception {
        return Simulation.run(design, Analyser.local(Limits.DEFAULT), threads, (done, total) -> {});
    }

    private static Characteristics.Row last(Characteristics found) {
        return found.estimates().get(found.estimates().size() - 1);
    }

    private static void assertNear(Measure measure, double expected) {
        assertThat(measure.value()).isCloseTo(expected, within(4 * measure.mcse() + 1e-9));
    }

    @Test
    void aReplicateHasASeedOnlyIfItUsesOne() throws Exception {
        for (String plan : List.of(REML, DATA + SHORT)) {
            StudyDesign design = design(
                    "replicates: 2\nsubjects: 20\nvisits: [1]\narms: {A: {means: 0}, B: {means: 0}}\noutcome: {sd: 1}",
                    plan);
            Analyser watching = (json, data) -> {
                assertThat(new String(json, UTF_8).contains("seed")).isEqualTo(!plan.equals(REML));
                return Analyser.local(Limits.DEFAULT).analyse(json, data);
            };
            Simulation.run(design, watching, 1, (done, total) -> {});
        }
    }

    @Test
    void withNothingMissingItIsTheTTest() throws Exception {
        Characteristics.Row row = last(run(design("""
                replicates: 600
                subjects: 40
                visits: [1]
                arms: {A: {means: 0}, B: {means: 1}}
                outcome: {sd: 1}
                """, REML), 2));

        assertNear(row.truth(), 1);
        assertNear(row.bias(), 0);
        assertNear(row.empiricalSe(), Math.sqrt(0.1));
        assertNear(row.modelSe(), Math.sqrt(0.1));
        assertNear(row.coverage(), 0.95);
        assertNear(row.typeIError(), 0.05);
        // R: power.t.test(n = 20, delta = 1)
        assertNear(row.power(), 0.8690);
    }

    @Test
    void assumingMarWhenDropoutsJumpToReferenceOverstatesTheEffectByTheirShare() throws Exception {
        Characteristics found = run(design("""
                replicates: 40
                subjects: 100
                visits: [1, 2]
                arms: {A: {means: 0}, B: {means: 10, after: {strategy: J2R}, dropout: {rate: 0.3}}}
                outcome: {sd: 1, correlation: 0.5}
                """, DATA + SHORT + "scenarios: [{strategy: MAR}, {strategy: J2R}]"), 2);

        Characteristics.Row mar = found.estimates().get(1);
        assertNear(mar.truth(), 7);
        assertNear(mar.bias(), 3);
        assertThat(mar.coverage().value()).isZero();
        assertNear(last(found).bias(), 0);
        assertThat(found.dropout().get(0).share().value()).isZero();
        assertNear(found.dropout().get(1).share(), 0.3);
    }

    /** The simulator and the imputation rules are written apart. */
    @ParameterizedTest
    @ValueSource(strings = {"CR", "CIR", "LMCF"})
    void aStrategyIsUnbiasedWhenItIsTheTruth(String strategy) throws Exception {
        Characteristics.Row row = last(run(
                design(
                        """
        replicates: 30
        subjects: 200
        visits: [1, 2, 3]
        arms:
          A: {means: [0, 3, 6], after: {strategy: %1$s}}
          B: {means: [2, 6, 10], after: {strategy: %1$s, delta: 1}}
        outcome: {sd: 1, correlation: {ar1: 0.5}}
        dropout: {rate: 0.2, previous: 0.1}
        """.formatted(strategy),
                        DATA + SHORT + "scenarios: [{strategy: " + strategy + ", delta: {amount: 1}}]"),
                2));

        assertNear(row.bias(), 0);
        assertThat(row.bias().mcse()).isLessThan(0.08);
    }

    static Stream<Arguments> families() {
        String parallel = "visits: [1, 2, 3]\narms: {A: {means: 0}, B: {means: 1, allocation: 2}}\n";
        return Stream.of(
                Arguments.of(
                        parallel + "outcome: {sd: 1, skewness: 2, df: 5}", DATA + SHORT + "model: {family: skew-t}", 1),
                Arguments.of(parallel + "outcome: {sd: 1, transform: log}", REML + "model: {transform: log}", 1),
                // Phi(1) - Phi(0), and its log odds ratio.
                Arguments.of(parallel + "outcome: {cutpoints: 0}", DATA + SHORT + "model: {family: binary}", 0.3413),
                Arguments.of(
                        parallel + "outcome: {cutpoints: [0, 1]}",
                        DATA + SHORT + "model: {family: ordinal}\nanalysis: {model: logistic, response: {atLeast: 2}}",
                        1.6683),
                Arguments.of(
                        """
                        visits: [0, 1, 2]
                        growth: {sd: [2, 1], loadings: [0, 1, 1.5]}
                        arms: {All: {intercept: 10, slope: 2}}
                        outcome: {sd: 1}
                        """,
                        DATA.replace("arm: ARM, reference: A, ", "") + SHORT + "model: {family: latent-growth}",
                        13),
                Arguments.of("""
                        crossover: {treatments: {A: 5, B: 7}, periods: {1: 0, 2: 9}, sequences: [[A, B], [B, A]], subjectSd: 3}
                        outcome: {sd: 1}
                        """, DATA.replace("visit:", "period:") + "model: {family: crossover}", 2));
    }

    @ParameterizedTest
    @MethodSource("families")
    void everyFamilyHasItsTruthAndComesNearIt(String keys, String plan, double truth) throws Exception {
        Characteristics found = run(design("replicates: 10\nsubjects: 120\ndropout: {rate: 0.1}\n" + keys, plan), 2);

        assertThat(found.counts()).allMatch(count -> count.analysed() == 10);
        assertThat(last(found).truth().value()).isCloseTo(truth, withinPercentage(3));
        assertThat(Math.abs(last(found).bias().value())).isLessThan(truth / 3);
    }

    @Test
    void comparatorsHaveTheirOwnRowsAndAnInactiveTreatmentHasNoPower() throws Exception {
        Characteristics found = run(
                design(
                        """
        replicates: 60
        subjects: 60
        crossover:
          treatments: {A: 5.1, B: 5.1, C: 7}
          periods: {1: 0, 2: 0.3, 3: 0.7}
          sequences: [[A, B, C], [B, C, A], [C, A, B]]
          subjectSd: 3
        outcome: {sd: 1}
        dropout: {rate: 0.4}
        """,
                        DATA.replace("visit:", "period:")
                                + "model: {family: crossover}\nanalysis: {comparators: complete-case}"),
                2);

        assertThat(found.estimates())
                .extracting(Characteristics.Row::scenario)
                .containsExactly("MAR", "MAR", "MAR", "complete-case", "complete-case", "complete-case");
        Characteristics.Row inactive = found.estimates().get(0);
        assertThat(inactive.truth()).isEqualTo(new Measure(0, 0));
        assertThat(inactive.power()).isEqualTo(Measure.NONE);
        // 60 x 0.6 x 0.6 subjects are complete, and a difference within one has variance 2.
        assertThat(last(found).modelSe().value()).isCloseTo(Math.sqrt(2 / 21.6), withinPercentage(8));
        assertThat(last(found).power().value()).isEqualTo(1);
    }

    @Test
    void failedReplicatesAreCountedAndThreadsAndOtherSizesChangeNothing() throws Exception {
        String keys = """
                replicates: 20
                visits: [1, 2]
                arms: {A: {means: 0}, <b>: {means: 0}}
                outcome: {sd: 1}
                dropout: {rate: 0.5}
                """;
        StudyDesign design = design(keys + "subjects: [8, 60]", REML);

        Characteristics found = run(design, 1);

        assertThat(found).isEqualTo(run(design, 3));
        assertThat(last(found)).isEqualTo(last(run(design(keys + "subjects: 60", REML), 2)));
        assertThat(last(found).truth()).isEqualTo(new Measure(0, 0));
        assertThat(last(found).power()).isEqualTo(Measure.NONE);
        Characteristics.Count small = found.counts().get(0);
        assertThat(small.failed()).isBetween(1, 19).isEqualTo(20 - small.analysed());
        String warning = "With 8 subjects, " + small.failed() + " of 20 trials were refused";
        assertThat(SimulationTable.render(design, found)).contains(warning);
        assertThat(SimulationTable.failures(found)).contains("was the first to fail");
        assertThat(new String(SimulationHtml.write(design, found), UTF_8))
                .contains(warning, "&lt;b&gt; minus A", "<svg")
                .doesNotContain("<b> minus", "NaN");
        assertThat(new String(SimulationFiles.json(design, found), UTF_8))
                .contains("\"failed\": " + small.failed(), "\"power\": null");
        assertThat(new String(SimulationFiles.csv(found), UTF_8).lines())
                .hasSize(5)
                .first()
                .asString()
                .startsWith("subjects,scenario,visit,kind,arm,versus,truth,truthMcse,bias,");
        assertThatThrownBy(() -> run(design(keys + "subjects: 2", REML), 1))
                .isInstanceOf(FitException.class)
                .hasMessageContaining("No replicate");
    }

    @Test
    void aPlanThatCannotSuitAnyTrialIsRefusedBeforeTheWork() {
        String keys = "subjects: 20\nvisits: [1]\narms: {A: {means: 0}, B: {means: 1}}\noutcome: {sd: 1}";

        RefusedException refused =
                catchThrowableOfType(RefusedException.class, () -> design(keys, DATA + "model: {covariates: [AGE]}"));

        assertThat(Faults.render(refused.faults()))
                .startsWith("In a simulated trial:")
                .contains("AGE");
    }
}
