package dev.lacuna.standalone.cli;

import static dev.lacuna.standalone.cli.Invocation.lacuna;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** CDISC's example files, which are beside the reference cases and are not shipped. */
class CdiscFilesTest {
    private static final Path DATA = Invocation.PROJECT.resolveSibling("shared/reference/data");

    @TempDir
    Path folder;

    @BeforeEach
    void needsTheFiles() {
        assumeTrue(Files.isDirectory(DATA) || Boolean.getBoolean("lacuna.reference.required"), "There is no " + DATA);
    }

    private String draft(String file) {
        Invocation init = lacuna("init", DATA.resolve(file));
        assertThat(init.err()).isEmpty();
        return init.out();
    }

    private String results(String plan) throws IOException {
        Invocation run = lacuna("run", Files.writeString(folder.resolve("plan.yaml"), plan), "--out", folder);
        assertThat(run.status()).as(run.err()).isZero();
        return Files.readString(folder.resolve("results.json"));
    }

    @Test
    void transportAndJsonGiveTheSameResults() throws IOException {
        assertThat(results(draft("adcibc.xpt"))).contains("\"difference\"").isEqualTo(results(draft("adcibc.json")));
    }

    @Test
    void theDraftForAdasCogRunsOnItsTotalScore() throws IOException {
        assertThat(results(draft("adadas.json"))).contains("ACTOT", "\"subjects\": 254", "\"observed\": 540");
    }

    @Test
    void adslGivesThePopulationAndCovariates() throws IOException {
        String plan = draft("adcibc.xpt")
                .replace("data:\n", "data:\n  subjects: {where: {ITTFL: Y}}\n")
                .replace("covariates: []", "covariates: [AGE, SEX, MMSETOT]");
        Path file = Files.writeString(folder.resolve("plan.yaml"), plan);
        Invocation check = lacuna("check", file, "--subjects", DATA.resolve("adsl.xpt"));
        assertThat(check.out()).as(check.err()).contains("254", "MMSETOT", "18 subjects");
    }
}
