package dev.lacuna.simulation.design;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.source.Uploads;
import dev.lacuna.io.text.Faults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignReaderTest {
    private static final String PLAN =
            "version: 1\ndata: {subject: ID, visit: VISIT, arm: ARM, reference: A, outcome: Y}\n";
    private static final String DESIGN = """
            version: 1
            plan: plan.yaml
            subjects: 6
            visits: [Late, Early, End]
            arms: {A: {means: 0}, B: {means: [1, 2, 3]}}
            outcome: {sd: 1}
            """;

    private static StudyDesign read(String design, String plan) {
        return DesignReader.read(
                Source.of("design.yaml", design.getBytes(UTF_8)),
                name -> Source.of(name, plan.getBytes(UTF_8)),
                Limits.DEFAULT);
    }

    private static String faults(String design, String plan) {
        return Faults.render(catchThrowableOfType(RefusedException.class, () -> read(design, plan))
                .faults());
    }

    @ParameterizedTest
    @CsvSource({
        "., trial.csv, 200",
        "growth, cohort.csv, 120",
        "crossover, trial.csv, 24",
        "ordinal, trial.csv, 160",
        "skewed, trial.csv, 160"
    })
    void eachExampleIsTheFirstTrialOfItsDesign(String folder, String file, int subjects) throws IOException {
        Path dir = Path.of("../examples", folder);
        StudyDesign design = DesignReader.read(
                Source.of(dir.resolve("design.yaml")), plan -> Source.of(dir.resolve(plan)), Limits.DEFAULT);

        assertThat(new String(design.trial(subjects, 1), UTF_8))
                .isEqualToNormalizingNewlines(Files.readString(dir.resolve(file)));
        assertThat(design.trial(subjects, 2)).isNotEqualTo(design.trial(subjects, 1));
    }

    @Test
    void thePlanAsWrittenReadsATrialWithItsVisitsInOrderAndEverySubject() {
        String plan = PLAN.replace("outcome: Y", "outcome: Y, where: {PARAMCD: [SCORE, OTHER], DTYPE: null}")
                .replace("reference: A", "reference: '-A, \"x\"'");
        StudyDesign design = read(DESIGN.replace("{A:", "{'-A, \"x\"':") + "dropout: {rate: [0.3, 0.1, 0.1]}\n", plan);

        Intake intake = Intake.read(
                Source.of("plan.yaml", plan.getBytes(UTF_8)),
                spec -> new Uploads(Source.of("trial.csv", design.trial(60, 1))),
                Limits.DEFAULT);

        assertThat(intake.trial().visits()).containsExactly("Late", "Early", "End");
        assertThat(intake.trial().subjectCount()).isEqualTo(60);
        assertThat(intake.trial().arms().levels()).containsExactly("-A, \"x\"", "B");
        assertThat(intake.trial().everyone())
                .satisfies(all -> assertThat(Arrays.stream(all)
                                .filter(i -> intake.trial().outcome().visitsBeforeDropout(i) == 0))
                        .isNotEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{sd: [1, 2, 4], correlation: {ar1: 0.5}}",
                "{sd: [1, 2, 4], correlation: [[1, 0.5, 0.25], [0.5, 1, 0.5], [0.25, 0.5, 1]]}",
                "{covariance: [[1, 1, 1], [1, 4, 4], [1, 4, 16]]}"
            })
    void aCovarianceCanBeWrittenInSeveralWays(String outcome) {
        assertThat(read(DESIGN.replace("{sd: 1}", outcome), PLAN)
                        .population()
                        .variation()
                        .scale())
                .isDeepEqualTo(new double[][] {{1, 1, 1}, {1, 4, 4}, {1, 4, 16}});
    }

    @Test
    void everyFaultOfTheDesignAndItsPlanIsListedWithItsLine() {
        String design = """
                version: 1
                plan: plan.yaml
                replicats: 10
                subjects: [1, 50]
                visits: [1, 2, 3]
                arms:
                  A: {means: [1, 2], allocation: 0}
                  B: {means: 1, after: {strategy: LMCF}, dropout: {rate: [0.1, 0.1, 0.1], slope: 1}}
                covariates:
                  SEX: {levels: {F: 1, M: -1}, effect: {X: 1}}
                outcome: {sd: 0, correlation: -0.9, df: 2, cutpoints: [1, 0], categories: [a, b]}
                dropout: {rate: 1}
                """;

        assertThat(faults(design, PLAN + "scenarios: [{strategy: J2X}]"))
                .contains(
                        "design.yaml:3: The design has the key 'replicats', which this version does not know. Did you mean 'replicates'?",
                        "design.yaml:4: subjects[1] must be from 2",
                        "design.yaml:7: arms.A.means has 2 values. Give one number, or a list of 3.",
                        "design.yaml:7: arms.A.allocation must be from 1",
                        "design.yaml:8: arms.B.after.strategy cannot be LMCF",
                        "design.yaml:8: arms.B.dropout.slope needs growth.",
                        "design.yaml:10: covariates.SEX.levels.M must be above 0",
                        "design.yaml:10: covariates.SEX.effect names 'X'.",
                        "design.yaml:11: outcome.sd must be above 0",
                        "design.yaml:11: outcome.correlation is not positive definite.",
                        "design.yaml:11: outcome.df must be above 2",
                        "design.yaml:11: outcome.cutpoints must be one or more rising numbers.",
                        "design.yaml:11: outcome.categories must have one label more",
                        "design.yaml:12: dropout.rate must be a probability",
                        "plan.yaml:3: scenarios[1].strategy cannot be 'J2X'");
    }

    @Test
    void aDesignMustSuitItsPlan() {
        assertThat(faults(
                        DESIGN + "covariates: {y: {mean: 0, sd: 1}}",
                        PLAN.replace("reference: A", "reference: C, events: {file: e.csv}")))
                .contains(
                        "arms lacks the plan's reference, 'C'.",
                        "plan has data.events",
                        "covariates.y has the name of another column.");
        assertThat(faults(DESIGN, PLAN.replace("visit:", "period:") + "model: {family: crossover}"))
                .contains("go together");
        assertThat(faults(DESIGN, PLAN.replace("outcome: Y", "outcome: Y, visits: [Late, Early]")))
                .contains("must be the design's");
        assertThat(faults(DESIGN.replace("{sd: 1}", "{cutpoints: 0, categories: [NA, Bad]}"), PLAN))
                .contains("'NA', which in data means a missing value");
    }

    @Test
    void theControlIsTheAnalysissBaselineWhateverTheOrderOfTheArms() {
        StudyDesign design = read(
                DESIGN.replace("{A: {", "{C: {means: 9}, A: {"),
                PLAN.replace("reference: A", "reference: {C: B, B: A}"));

        assertThat(design.population().controlMeans()).containsOnly(0);
    }

    /** Each value of each example in turn becomes something else. */
    @ParameterizedTest
    @ValueSource(strings = {".", "growth", "crossover", "ordinal", "skewed"})
    void aDamagedDesignIsReadOrRefusedAndNeverCrashes(String folder) throws IOException {
        String design =
                Files.readString(Path.of("../examples", folder, "design.yaml")).replaceAll("#.*", "");
        String plan = Files.readString(Path.of("../examples", folder, "plan.yaml"));
        int refusals = 0;
        Matcher value = Pattern.compile(
                        "(?<=: )(\\[[^\\[\\]]*]|\\{[^{}]*}|[^,{}\\[\\]\\n]+)|(?m)(?<=^\\w{1,20}:)(\\n( .*\\n)+)")
                .matcher(design);
        for (int from = 0; value.find(from); from = value.start() + 1) {
            for (String other : List.of("null", "[]", "{}", "x", "-1", "1e300", "[[1]]", "[1]", "{a: null}")) {
                try {
                    assertThat(read(
                                            design.substring(0, value.start()) + " " + other
                                                    + (value.group(2) == null ? "" : "\n")
                                                    + design.substring(value.end()),
                                            plan)
                                    .trial(6, 1))
                            .isNotEmpty();
                } catch (RefusedException refused) {
                    assertThat(refused.faults()).isNotEmpty();
                    refusals++;
                }
            }
        }
        assertThat(refusals).isGreaterThan(50);
    }
}
