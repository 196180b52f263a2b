package dev.lacuna.standalone.cli;

import static dev.lacuna.standalone.cli.Invocation.EXAMPLE_DATA;
import static dev.lacuna.standalone.cli.Invocation.EXAMPLE_PLAN;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged program through its launcher, from another directory and in the C locale. */
class ServeIT {
    private static final Pattern LABEL = Pattern.compile("(\\w+=)\"([^\"]*)\"");

    @TempDir
    static Path dir;

    private static Launch serve;
    private static URI address;

    @BeforeAll
    static void startServing() throws Exception {
        serve = launch("serve", "--port", 0, "--kafka-port", 0, "--dir", "the data");
        address = URI.create(serve.firstLine().replaceFirst(".*(http://[0-9.:]+).*", "$1"));
    }

    @AfterAll
    static void stopsWhenToldTo() throws Exception {
        serve.process().destroy();
        Invocation stopped = serve.end();
        assertThat(stopped.out().lines()).hasSize(1);
        assertThat(dir.resolve("the data/version")).hasContent("1");
        assertThat(stopped.err()).doesNotContain("Building Lacuna", "\tat ");
    }

    @Test
    void submitGivesTheBytesOfRun() throws Exception {
        Path plan = Files.writeString(
                dir.resolve("plan.yaml"),
                Files.readString(EXAMPLE_PLAN)
                        .replace("Delta of 3", "δ = 3")
                        .replace("outcome: CHG", "outcome: CHG\n  events: {file: events.csv}"));
        Files.writeString(dir.resolve("events.csv"), "USUBJID,AVISIT\nSIM-002,Week 4\n");

        Invocation run = launch("run", plan, "--data", EXAMPLE_DATA).end();
        Invocation submit = launch("submit", plan, "--data", EXAMPLE_DATA, "--server", address, "--out", "served")
                .end();

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(submit.status()).as(submit.err()).isZero();
        assertThat(submit.out()).isEqualTo(run.out()).contains("δ = 3");
        for (String file : List.of("results.json", "results.csv", "ard.csv", "report.html")) {
            assertThat(dir.resolve("served/" + file)).hasSameBinaryContentAs(dir.resolve("results/" + file));
        }
    }

    @Test
    void submitListsTheFaultsThatRunDoes() throws Exception {
        Path data = Files.writeString(
                dir.resolve("bad.csv"),
                Files.readString(EXAMPLE_DATA) + "A,Active,,F,Week 2,1,-1\nB,Active,20,F,Week 2,1,better\n");

        Invocation submit = launch("submit", EXAMPLE_PLAN, "--data", data, "--server", address, "--out", "refused")
                .end();

        assertThat(submit.status()).isEqualTo(2);
        assertThat(submit).isEqualTo(Invocation.lacuna("check", EXAMPLE_PLAN, "--data", data));
    }

    @Test
    void aSimulationOnTheServicesGivesTheLocalBytesAndLeavesNoRun() throws Exception {
        Files.writeString(
                dir.resolve("small.yaml"),
                Files.readString(EXAMPLE_PLAN).replace("imputations: 1000", "imputations: 20"));
        // Seven subjects are too few, so those replicates fail.
        Path design = Files.writeString(
                dir.resolve("design.yaml"),
                Files.readString(EXAMPLE_PLAN.resolveSibling("design.yaml"))
                        .replace("plan: plan.yaml", "plan: small.yaml")
                        .replace("replicates: 500", "replicates: 4")
                        .replace("[100, 200, 300]", "[7, 60]"));
        String before = get("/v1/runs");

        Invocation here = Invocation.lacuna("simulate", design, "--out", dir.resolve("here"));
        Invocation there = Invocation.lacuna("simulate", design, "--server", address, "--out", dir.resolve("there"));

        assertThat(there.status()).as(there.err()).isZero();
        assertThat(there.out())
                .isEqualTo(here.out())
                .contains("Active minus Placebo at Week 12", "With 7 subjects, 4 of 4");
        for (String file : List.of("simulation.json", "simulation.csv", "simulation.html")) {
            assertThat(dir.resolve("there/" + file)).hasSameBinaryContentAs(dir.resolve("here/" + file));
        }
        assertThat(get("/v1/runs")).isEqualTo(before);
    }

    @Test
    void releasedMetricsKeepTheirNamesAndLabels() throws IOException {
        // Each series as its name, and as "name label=value" for each label.
        var series = new HashSet<String>();
        for (String line : get("/q/metrics").split("\n", -1)) {
            String name = line.replaceFirst("[{ ].*", "");
            series.add(name);
            LABEL.matcher(line).results().forEach(label -> series.add(name + " " + label.group(1) + label.group(2)));
        }

        for (Release release : Release.all()) {
            release.isKeptBy(series, "interfaces.txt", "metrics");
        }
    }

    private static String get(String path) throws IOException {
        try (var in = address.resolve(path).toURL().openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void aSecondServerNamesWhatTheFirstHolds() throws Exception {
        Invocation sameDir = launch("serve", "--port", 0, "--kafka-port", 0, "--dir", "the data")
                .end();
        assertThat(sameDir.status()).isEqualTo(1);
        assertThat(sameDir.err()).contains("Another 'lacuna serve' is using the data");

        Invocation samePort =
                launch("serve", "--port", address.getPort(), "--kafka-port", 0).end();
        assertThat(samePort.status()).isEqualTo(1);
        assertThat(samePort.err()).contains("Cannot listen on port " + address.getPort(), "--port");
    }

    private static Launch launch(Object... arguments) throws IOException {
        return Launch.start(
                Launch.LAUNCHER, dir, Map.of("LC_ALL", "C", "JAVA_HOME", System.getProperty("java.home")), arguments);
    }
}
