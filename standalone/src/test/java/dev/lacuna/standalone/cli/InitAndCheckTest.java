package dev.lacuna.standalone.cli;

import static dev.lacuna.standalone.cli.Invocation.lacuna;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitAndCheckTest {
    @TempDir
    Path folder;

    private Path plan(String visits, String rest) throws IOException {
        var lines = new ArrayList<>(List.of("ID,ARM,VISIT,Y"));
        for (int i = 0; i < 30; i++) {
            String subject = i + "," + i % 2 + ",";
            lines.addAll(List.of(
                    subject + "Week 2," + i * i % 17,
                    subject + "Week 10," + i * i * i % 23,
                    subject + "Last," + i * i * i % 23));
        }
        Files.write(folder.resolve("t.csv"), lines);
        return Files.writeString(
                folder.resolve("plan.yaml"),
                "version: 1\ndata: {file: t.csv, subject: ID, arm: ARM, reference: 0, visit: VISIT, outcome: Y, visits: "
                        + visits + "}\n" + rest);
    }

    @Test
    void checkAndAFailedRunNameAVisitThatRepeatsAnother() throws IOException {
        Path plan = plan("[Week 2, Week 10, Last]", "");
        assertThat(lacuna("check", plan).out()).contains("Warning: The visit 'Last' repeats values");
        Invocation run = lacuna("run", plan, "--out", folder.resolve("out"));
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("The visit 'Last' repeats values", "could not be fitted");
    }

    @Test
    void checkWarnsOfTheOrderOfVisitsAndOfTheModel() throws IOException {
        assertThat(lacuna("check", plan("[Week 10, Week 2]", "model: {covarianceByArm: true}"))
                        .out())
                .contains("'Week 10' is analysed as before 'Week 2'", "pools them");
    }

    @Test
    void aDataFileThatIsNotBesideThePlanIsRefusedAtItsKey() throws IOException {
        Path plan = plan("[Week 2]", "");
        Files.writeString(plan, Files.readString(plan).replace("file: t.csv", "\n  file: data.csv"));
        assertThat(lacuna("check", plan).err()).startsWith("plan.yaml:3: ").contains("relative to the plan");
    }

    @Test
    void aDataFileThatIsOnlyInTheWorkingDirectoryIsReadWithAWarning() throws IOException {
        Path plan = plan("[Week 2]", "");
        Path typed = Path.of("src")
                .resolve("..")
                .resolve(Path.of("").toAbsolutePath().relativize(folder.resolve("t.csv")));
        Files.writeString(plan, Files.readString(plan).replace("t.csv", "'" + typed + "'"));
        Invocation check = lacuna("check", plan);
        assertThat(check.status()).isZero();
        assertThat(check.err()).contains("taken from the working directory");
    }

    @Test
    void theDraftNamesItsDataFromWhereThePlanIsSaved() throws IOException {
        Path root = folder.toRealPath();
        Path data = Files.createFile(Files.createDirectory(root.resolve("data")).resolve("t.csv"));
        Path typed = Path.of("").toAbsolutePath().toRealPath().relativize(data);
        Path plans = Files.createDirectory(root.resolve("plans"));

        assertThat(DataPath.inPlan(typed, Optional.of(root.resolve("data/p.yaml"))))
                .isEqualTo("t.csv");
        assertThat(DataPath.inPlan(data, Optional.of(root.resolve("p.yaml")))).isEqualTo("data/t.csv");
        assertThat(DataPath.inPlan(typed, Optional.of(plans.resolve("p.yaml")))).isEqualTo("../data/t.csv");
        assertThat(Path.of(DataPath.inPlan(data, Optional.of(plans.resolve("p.yaml")))))
                .isEqualTo(data);
        assertThat(Path.of(DataPath.inPlan(typed, Optional.empty()))).isEqualTo(typed);
    }
}
