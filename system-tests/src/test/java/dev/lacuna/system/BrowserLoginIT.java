package dev.lacuna.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;

/** The web page of a {@code lacuna serve} that has authentication, in Chromium. */
class BrowserLoginIT {
    @TempDir
    static Path dir;

    private static IdentityProvider provider;
    private static Service serve;
    private static Browser browser;
    private static WebDriver page;

    @BeforeAll
    static void start() throws IOException {
        provider = new IdentityProvider();
        String[] command = {
            "serve",
            "--port",
            "0",
            "--kafka-port",
            "0",
            "--dir",
            dir.resolve("serve").toString()
        };
        serve = new Service("standalone", provider.settings(), Path.of("target", "serve-login.log"), command);
        serve.start();
        browser = new Browser(dir.resolve("profile"), dir.resolve("downloads"));
        page = browser.driver();
        serve.awaitReady();
    }

    @AfterAll
    static void stop() {
        try (var unusedProvider = provider;
                var unusedBrowser = browser) {
            serve.kill();
        }
    }

    @Test
    void aUserSignsInSharesARunOutlastsATokenAndSignsOut() throws IOException {
        page.get(serve.http().url("/"));
        WebElement signIn = browser.await("#sign-in");
        browser.screenshot("signed-out");
        assertThat(browser.all("#form").get(0).isDisplayed()).isFalse();
        signIn.click();
        browser.await("#no-runs");
        assertThat(page.getCurrentUrl()).isEqualTo(serve.http().url("/"));

        script("""
                const tokens = JSON.parse(sessionStorage["lacuna.tokens"]);
                sessionStorage["lacuna.tokens"] = JSON.stringify({...tokens, access_token: arguments[0]});""", provider.tokenWith("exp", 1));
        browser.await("#data")
                .sendKeys(Project.ROOT.resolve("examples/trial.csv").toString());
        browser.await("#group").sendKeys(IdentityProvider.GROUP);
        Browser.click(page, "Run the analysis");
        WebElement run = browser.await("[data-state=succeeded]");
        browser.screenshot("signed-in");
        Http colleague = serve.http().as(provider.token("colleague", IdentityProvider.GROUP));
        assertThat(colleague
                        .get("/v1/runs/" + run.getDomAttribute("id") + "/audit")
                        .json()
                        .at("/entries/0/actor")
                        .asText())
                .isEqualTo(IdentityProvider.USER);

        String list = page.getWindowHandle();
        Browser.click(run, "Open the report");
        List<String> tabs = new ArrayList<>(
                Project.await("the report's tab").until(page::getWindowHandles, open -> open.size() == 2));
        tabs.remove(list);
        page.switchTo().window(tabs.get(0));
        browser.await("svg");

        page.switchTo().window(list);
        Browser.click(page, "Sign out");
        Project.await("the provider's sign-out").until(() -> provider.signOuts.get() == 1);
        browser.await("#sign-in");
        for (String tab : List.of(tabs.get(0), list)) {
            page.switchTo().window(tab);
            Project.await("no token is left")
                    .until(() -> script("return sessionStorage.length + localStorage.length")
                            .equals(0L));
        }
        assertThat(browser.console())
                .allMatch(message -> message.contains("status of 401") || message.contains("/favicon.ico"));
    }

    @Test
    void aSignInThatThePageDidNotBeginIsRefused() {
        page.get(serve.http().url("/?code=unasked&state=unknown"));

        assertThat(browser.await("#login-problem").getText()).contains("not begun in this tab");
    }

    private static Object script(String source, Object... arguments) {
        return ((JavascriptExecutor) page).executeScript(source, arguments);
    }
}
