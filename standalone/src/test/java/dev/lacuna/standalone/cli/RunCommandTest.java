package dev.lacuna.standalone.cli;

import static dev.lacuna.standalone.cli.Invocation.EXAMPLE_DATA;
import static dev.lacuna.standalone.cli.Invocation.EXAMPLE_PLAN;
import static dev.lacuna.standalone.cli.Invocation.lacuna;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
    @TempDir
    Path dir;

    @Test
    void analysesTheExample() {
        Path out = dir.resolve("new/results");
        Invocation run = lacuna("run", EXAMPLE_PLAN, "--out", out);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("Missing at random", "Jump to reference", "Week 12");
        assertThat(run.err()).contains(out.resolve("results.json").toString());
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder("results.json", "results.csv", "ard.csv", "report.html");
    }

    @Test
    void checkShowsWhatWasRead() {
        Invocation check = lacuna("check", EXAMPLE_PLAN);
        assertThat(check.status()).as(check.err()).isZero();
        assertThat(check.out()).contains("200", "Placebo", "Active", "Week 12");
    }

    @Test
    void eventsAreFoundBesideThePlanOrByTheOption() throws IOException {
        Path plan = Files.writeString(
                dir.resolve("plan.yaml"),
                Files.readString(EXAMPLE_PLAN).replace("outcome: CHG", "outcome: CHG\n  events: {file: ice.csv}"));
        Path events = Files.writeString(dir.resolve("other.csv"), "USUBJID,AVISIT\nSIM-002,Week 4\n");

        assertThat(lacuna("check", plan).err())
                .contains(dir.resolve("trial.csv") + " does not", dir.resolve("ice.csv") + " does not");
        assertThat(lacuna("check", plan, "--data", EXAMPLE_DATA, "--events", events)
                        .out())
                .contains("Events from visit");
        assertThat(lacuna("check", EXAMPLE_PLAN, "--events", events).err()).contains("no data.events");
    }

    @Test
    void threadCountAndRowOrderChangeNoByte() throws IOException {
        List<String> rows = Files.readAllLines(EXAMPLE_DATA);
        Collections.shuffle(rows.subList(1, rows.size()), new Random(1));
        Path shuffled = Files.write(dir.resolve("shuffled.csv"), rows);

        Invocation one = lacuna("run", EXAMPLE_PLAN, "--out", dir.resolve("one"), "--threads", 1);
        Invocation five = lacuna("run", EXAMPLE_PLAN, "--out", dir.resolve("five"), "--threads", 5, "--data", shuffled);

        assertThat(five.out()).isEqualTo(one.out());
        for (String name : List.of("results.json", "results.csv", "ard.csv", "report.html")) {
            assertThat(dir.resolve("five").resolve(name))
                    .hasSameBinaryContentAs(dir.resolve("one").resolve(name));
        }
    }

    @Test
    void listsEveryFaultAtOnceAndWritesNothing() throws IOException {
        Path data = exampleWith(
                "TWICE,Active,20,F,Week 2,1,-1",
                "TWICE,Active,20,F,Week 2,1,-2",
                "SWITCHED,Active,20,F,Week 2,1,-1",
                "SWITCHED,Placebo,20,F,Week 4,2,-1",
                "NO-BASELINE,Active,,F,Week 2,1,-1",
                "WORDY,Active,20,F,Week 2,1,better");

        Invocation run = lacuna("run", EXAMPLE_PLAN, "--data", data, "--out", dir.resolve("out"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("TWICE", "SWITCHED", "NO-BASELINE", "better", "data.csv");
        assertThat(dir.resolve("out")).doesNotExist();
        assertThat(lacuna("check", EXAMPLE_PLAN, "--data", data)).isEqualTo(run);
    }

    @Test
    void aModelThatCannotBeFittedLeavesEarlierResultsAlone() throws IOException {
        var rows = new StringBuilder("USUBJID,TRTP,SEX,BASE,AVISIT,CHG\n");
        var random = new Random(1);
        for (int i = 0; i < 40; i++) {
            String subject = i + (i % 2 == 0 ? ",Active," : ",Placebo,") + (i % 3 == 0 ? "F," : "M,") + i % 7;
            int sameAtBothVisits = random.nextInt(20);
            rows.append(
                    subject + ",Week 4," + sameAtBothVisits + "\n" + subject + ",Week 12," + sameAtBothVisits + "\n");
        }
        Path data = Files.writeString(dir.resolve("data.csv"), rows);
        Path earlier = Files.writeString(dir.resolve("results.json"), "earlier");

        Invocation run = lacuna("run", EXAMPLE_PLAN, "--data", data, "--out", dir);

        assertThat(run.status()).as(run.err()).isEqualTo(3);
        assertThat(run.err()).contains("could not be fitted", "singular");
        assertThat(earlier).hasContent("earlier");
    }

    @Test
    void aMissingFileIsBadInputAndIsNamed() throws IOException {
        Invocation noPlan = lacuna("check", dir.resolve("absent.yaml"));
        assertThat(noPlan.status()).isEqualTo(2);
        assertThat(noPlan.err()).contains(dir.resolve("absent.yaml").toString());

        Invocation noData = lacuna("check", Files.copy(EXAMPLE_PLAN, dir.resolve("plan.yaml")));
        assertThat(noData.status()).isEqualTo(2);
        assertThat(noData.err()).contains(dir.resolve("trial.csv").toString());
    }

    @Test
    void aPlanThatNamesNoFileNeedsTheDataOption() throws IOException {
        Path plan = Files.writeString(
                dir.resolve("plan.yaml"), Files.readString(EXAMPLE_PLAN).replaceFirst("file: .*", ""));

        Invocation without = lacuna("check", plan);
        assertThat(without.status()).isEqualTo(2);
        assertThat(without.err()).contains("data.file", "--data");
        assertThat(lacuna("check", plan, "--data", EXAMPLE_DATA).status()).isZero();
    }

    @Test
    void refusesADirectoryThatCannotHoldTheResults() throws IOException {
        Path file = Files.createFile(dir.resolve("a file"));
        Invocation run = lacuna("run", EXAMPLE_PLAN, "--out", file);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("Cannot write results to " + file, "in the way");
    }

    @Test
    void neverReplacesItsOwnInput() throws IOException {
        Path data = Files.copy(EXAMPLE_DATA, dir.resolve("results.csv"));
        Invocation run = lacuna("run", EXAMPLE_PLAN, "--data", data, "--out", dir);
        assertThat(run.status()).isEqualTo(1);
        assertThat(data).hasSameBinaryContentAs(EXAMPLE_DATA);
    }

    @Test
    void writesTheCompletedDataOnRequestAndSaysWhenTheyAreStale() throws IOException {
        Path plan = examplePlanWith("imputations: 5");
        Invocation run = lacuna("run", plan, "--data", EXAMPLE_DATA, "--out", dir, "--imputed", "CSV");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContain("not from this run");
        assertThat(Files.readAllLines(dir.resolve("imputed.csv"))).hasSize(1 + 4 * 5 * 200 * 4);

        assertThat(lacuna("run", plan, "--data", EXAMPLE_DATA, "--out", dir).err())
                .contains("imputed.csv is not from this run");
    }

    @Test
    void refusesCompletedDataThatThePlanDoesNotMakeBeforeAnyWork() throws IOException {
        Path plan = examplePlanWith("method: bootstrap-ml");
        Invocation run = lacuna("run", plan, "--data", EXAMPLE_DATA, "--out", dir.resolve("out"), "--imputed", "xpt");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("no completed data sets");
        assertThat(dir.resolve("out")).doesNotExist();
    }

    private Path examplePlanWith(String inference) throws IOException {
        return Files.writeString(
                dir.resolve("plan.yaml"), Files.readString(EXAMPLE_PLAN).replace("imputations: 1000", inference));
    }

    @Test
    void aPropertyChangesALimit() {
        try {
            System.setProperty("lacuna.limits.subjects", "199");
            Invocation beyond = lacuna("check", EXAMPLE_PLAN);
            assertThat(beyond.status()).isEqualTo(2);
            assertThat(beyond.err()).contains("199 subjects", "LACUNA_LIMITS_SUBJECTS");

            System.setProperty("lacuna.limits.subjects", "lots");
            Invocation unreadable = lacuna("check", EXAMPLE_PLAN);
            assertThat(unreadable.status()).isEqualTo(1);
            assertThat(unreadable.err()).contains("lacuna.limits.subjects", "'lots'");
        } finally {
            System.clearProperty("lacuna.limits.subjects");
        }
    }

    private Path exampleWith(String... moreRows) throws IOException {
        List<String> rows = Files.readAllLines(EXAMPLE_DATA);
        rows.addAll(List.of(moreRows));
        return Files.write(dir.resolve("data.csv"), rows);
    }
}
