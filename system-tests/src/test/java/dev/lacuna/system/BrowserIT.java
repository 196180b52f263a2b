package dev.lacuna.system;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;

/** The web page of {@code lacuna serve} in Chromium. Pictures of it are left in target/screenshots. */
class BrowserIT {
    private static final String DATA = Project.read(Project.ROOT.resolve("examples/trial.csv"));
    private static final String PLAN = """
            version: 1
            data:
              subject: USUBJID
              visit: AVISIT
              arm: TRTP
              reference: Placebo
              outcome: CHG
            model: {covariates: [BASE]}
            inference:
              imputations: 20
            scenarios:
              - {name: Jump to reference, strategy: J2R}
            """;
    private static final String MARKUP = "<img id=injected src=x onerror=alert(1)>";

    @TempDir
    static Path dir;

    private static Service serve;
    private static Runs runs;
    private static Browser browser;
    private static WebDriver page;

    @BeforeAll
    static void start() throws IOException {
        serve = new Service(
                "standalone",
                Map.of(),
                Path.of("target", "serve.log"),
                "serve",
                "--port",
                "0",
                "--kafka-port",
                "0",
                "--dir",
                dir.resolve("serve").toString());
        serve.start();
        runs = new Runs(serve.http(), serve.http());
        browser = new Browser(dir.resolve("profile"), dir.resolve("downloads"));
        page = browser.driver();
        serve.awaitReady();
    }

    @AfterAll
    static void stop() {
        try (var unused = browser) {
            serve.kill();
        }
    }

    @BeforeEach
    void open() {
        page.get(serve.http().url("/"));
        browser.await("#no-runs");
    }

    @AfterEach
    void noScriptFailedAndNoPolicyWasBreached() {
        for (String id : listed()) {
            serve.http().delete("/v1/runs/" + id);
        }
        assertThat(browser.console())
                .allMatch(message -> message.contains("status of 422") || message.contains("/favicon.ico"));
    }

    @Test
    void anUploadLeadsToItsReportAndFiles() throws IOException {
        String plan = PLAN.replace("outcome: CHG", "outcome: CHG\n  events: {file: events.csv}") + "  - {name: 'δ "
                + MARKUP + "', strategy: MAR}\n";
        choose("data", "trial.csv", DATA);
        choose("events", "events.csv", "USUBJID,AVISIT\nSIM-002,Week 4\n");
        browser.await("#plan-file")
                .sendKeys(Files.writeString(dir.resolve("plan.yaml"), plan, UTF_16)
                        .toString());
        Project.await("the plan's text")
                .until(() -> plan.equals(browser.await("#plan").getDomProperty("value")));
        // An edit counts, rather than the file.
        browser.await("#plan").sendKeys("  - {name: Typed, strategy: CR}\n");
        Browser.click(page, "Run the analysis");

        WebElement run = browser.await("[data-state=succeeded]");
        browser.screenshot("succeeded");
        for (String name : List.of("report.html", "results.json", "results.csv", "ard.csv", "imputed.csv")) {
            Browser.click(run, name);
            Path saved = dir.resolve("downloads").resolve(name);
            String served = runs.awaitFile(run.getDomAttribute("id"), name);
            Project.await("the download of " + name)
                    .until(() -> Files.exists(saved) && served.equals(Files.readString(saved)));
        }

        String list = page.getWindowHandle();
        Browser.click(run, "Open the report");
        var windows = new ArrayList<>(
                Project.await("the report's tab").until(page::getWindowHandles, open -> open.size() == 2));
        windows.remove(list);
        page.switchTo().window(windows.get(0));
        try {
            browser.await("svg");
            browser.screenshot("report");
            assertThat(browser.await("body").getText()).contains("Jump to reference", "δ " + MARKUP, "Typed");
            assertThat(browser.await("table").getCssValue("border-collapse"))
                    .as("the report's own style")
                    .isEqualTo("collapse");
            assertThat(browser.all("#injected")).isEmpty();
        } finally {
            page.close();
            page.switchTo().window(list);
        }
    }

    @Test
    void aRefusalShowsEveryFaultAsText() throws IOException {
        long last = DATA.lines().count() + 2;
        choose("data", "<b>.csv", DATA + MARKUP + ",Active,,F,Week 2,1,-1\nB,Active,20,F,Week 2,1,<i>worse</i>\n");
        Browser.click(page, "Run the analysis");

        WebElement refusal = browser.await("#refusal");
        browser.screenshot("refused");
        assertThat(browser.all("#faults li")).hasSize(2);
        assertThat(refusal.getText())
                .contains(
                        "<b>.csv, row " + (last - 1) + ", column BASE, subject " + MARKUP,
                        "row " + last,
                        "<i>worse</i>");
        assertThat(refusal.findElements(By.cssSelector("img, b, i"))).isEmpty();
        assertThat(page.switchTo().activeElement()).isEqualTo(refusal);
    }

    @Test
    void aRunShowsItsProgressAndCanBeCancelledAndDeleted() throws IOException {
        choose("data", "trial.csv", DATA);
        choose("plan-file", "long.yaml", PLAN.replace("imputations: 20", "imputations: 1000000\n  thin: 100"));
        Browser.click(page, "Run the analysis");

        WebElement run = browser.await("[data-state=running]");
        assertThat(run.findElement(By.tagName("progress")).isDisplayed()).isTrue();
        browser.screenshot("running");
        Browser.click(run, "Cancel");
        browser.await("[data-state=cancelled]");
        assertThat(runs.state(run.getDomAttribute("id"))).isEqualTo("cancelled");

        Browser.click(run, "Delete");
        page.switchTo().alert().accept();
        browser.await("#no-runs");
        assertThat(listed()).isEmpty();
    }

    @Test
    void runsArePagedNewestFirst() throws IOException {
        var ids = new ArrayList<String>();
        for (int i = 0; i < 6; i++) {
            ids.add(0, runs.submit(PLAN, DATA));
        }

        page.navigate().refresh();
        awaitShown(ids.subList(0, 5));
        browser.screenshot("paged");
        Browser.click(page, "Older");
        awaitShown(ids.subList(5, 6));
        Browser.click(page, "Newer");
        awaitShown(ids.subList(0, 5));
    }

    private static void awaitShown(List<String> ids) {
        browser.await("li[id='" + ids.get(0) + "']");
        assertThat(browser.all("#runs li"))
                .extracting(run -> run.getDomAttribute("id"))
                .isEqualTo(ids);
    }

    private static List<String> listed() {
        return serve.http().get("/v1/runs").json().findValuesAsText("id");
    }

    private static void choose(String input, String name, String content) throws IOException {
        browser.await("#" + input)
                .sendKeys(Files.writeString(dir.resolve(name), content).toString());
    }
}
