package dev.lacuna.report;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.results.TippingPoint;
import dev.lacuna.engine.results.Trace;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.io.Example;
import dev.lacuna.io.intake.Intake;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportHtmlTest {
    private static final String TIPPING =
            "inference: {imputations: 20}\ntippingPoints: [{scenario: MAR, visit: Week 12}]";
    private static final String SHORT_CHAINS = "inference: {imputations: 8, iterations: 200, burnIn: 20, thin: 2}\n";

    @Test
    void hasEverySectionThatAppliesAndNoOther() {
        assertThat(report(new Example().plan(TIPPING)).all("//section/@id"))
                .containsExactly(
                        "summary",
                        "forest",
                        "assumptions",
                        "missing",
                        "results",
                        "trajectories",
                        "tipping",
                        "diagnostics",
                        "provenance");
        Parsed oneVisit = report(new Example().data("visits: [Week 12]").plan("inference: {method: likelihood}"));
        assertThat(oneVisit.all("//section/@id")).doesNotContain("trajectories", "tipping", "warnings");
        assertThat(oneVisit.all("//dt")).doesNotContain("Prior");
        assertThat(oneVisit.all("//thead//th")).contains("df").doesNotContain("MCSE", "FMI");
    }

    @Test
    void showsTheNumbersThatItIsGiven() {
        Intake intake = new Example()
                .plan("inference: {method: likelihood}\nscenarios: [{name: A}, {name: B}]")
                .read();
        var estimates = List.of(
                estimate("A", Estimate.Kind.DIFFERENCE, "Drug", -2.126, -4.101, -0.151, 0.03512),
                estimate("A", Estimate.Kind.MEAN, "Drug", 7.5, NaN, NaN, NaN),
                estimate("A", Estimate.Kind.MEAN, "Placebo", 9.626, NaN, NaN, NaN),
                estimate("B", Estimate.Kind.DIFFERENCE, "Drug", -1, -3, 1, 0.3));
        Parsed report = report(intake, estimates, List.of(point("A", true, 1.2345)), List.of());

        assertThat(report.all("//div[@class='headline']/p"))
                .containsExactly(
                        "Drug vs Placebo at Week 12: difference in mean Y, under “A”",
                        "−2.13 (95% CI −4.10 to −0.15), p = 0.0351",
                        "Across the 2 scenarios the estimate runs from −2.13 to −1.00. It is significant at the 0.05"
                                + " level in 1 of them, but not under “B”.",
                        "The tipping point is +1.23 (Monte Carlo error 0.021): the result stops being significant when"
                                + " that is added to the imputed values in Drug.");
        assertThat(report.all("//*[@id='results']//tbody/tr[1]/*"))
                .containsExactly(
                        "A",
                        "7.50 (0.98)",
                        "9.63 (0.98)",
                        "−2.13",
                        "0.98",
                        "−4.10 to −0.15",
                        "27.3",
                        "0.0351",
                        "0.012",
                        "0.25");
        assertThat(report.all("//*[@id='forest']//path[@class='filled' or @class='hollow']/@class"))
                .containsExactly("filled", "hollow");
        assertThat(report.one("//code")).isEqualTo(intake.dataSha256());
    }

    @Test
    void showsOddsRatiosOpenIntervalsAndAResultThatDoesNotTip() {
        Intake intake = new Example()
                .plan(
                        "inference: {imputations: 4}\nanalysis: {model: logistic, response: {atMost: 12}, alternative: less}")
                .read();
        var ratio = estimate(
                "MAR",
                Estimate.Kind.LOG_ODDS_RATIO,
                "Drug",
                Math.log(0.25),
                Double.NEGATIVE_INFINITY,
                Math.log(0.8),
                1e-6);
        Parsed report = report(intake, List.of(ratio), List.of(point("MAR", true, NaN)), List.of());

        assertThat(report.one("//p[@class='result']")).isEqualTo("0.250 (one-sided 95% CI 0 to 0.800), p < 0.0001");
        assertThat(report.one("//*[@id='tipping']//figcaption")).contains("does not tip");
        assertThat(report.all("//*[@id='tipping']//text")).doesNotContain("Tipping point");
    }

    @Test
    void survivesEstimatesThatAreNaNAndPutsWarningsFirst() {
        var estimate = estimate("MAR", Estimate.Kind.DIFFERENCE, "Drug", NaN, NaN, NaN, NaN);
        Parsed report = report(
                new Example().plan(TIPPING).read(),
                List.of(estimate),
                List.of(),
                List.of(new Warning(Warning.Code.MODEL, "Take <care>.")));
        assertThat(report.one("//p[@class='result']")).isEqualTo("Not estimable");
        assertThat(report.one("//section[1]//li")).isEqualTo("Model. Take <care>.");
    }

    @Test
    void countsPatternsAndEventsByArm() {
        // S35 to S39 miss week 12. S10 gets a gap, and S11 loses every outcome.
        Example example =
                new Example().set(3, "Y", "").set(5, "Y", "").set(6, "Y", "").set(7, "Y", "");
        Parsed report = report(example.data("events: {file: e.csv, reason: WHY}")
                .events("ID,VISIT,WHY\nS35,Week 12,AE\nS37,Week 12,AE\nS36,Week 4,Moved\n")
                .plan("inference: {imputations: 4}\nscenarios: [{name: S, strategy: {AE: J2R, Moved: MAR}}]"));

        assertThat(report.all("//*[@id='missing']/table[1]/tbody/tr/*"))
                .containsExactly(
                        "Completed",
                        "12 (80.0%)",
                        "11 (73.3%)",
                        "Completed, with a gap",
                        "1 (6.7%)",
                        "0",
                        "Last seen at Week 4",
                        "2 (13.3%)",
                        "3 (20.0%)",
                        "No outcome",
                        "0",
                        "1 (6.7%)",
                        "All dropouts",
                        "2 (13.3%)",
                        "4 (26.7%)");
        assertThat(report.all("//*[@id='missing']/table[2]//tr[th='Week 4']/td"))
                .containsExactly("1 (6.7%)", "1 (6.7%)");
        assertThat(report.all("//tr[th='AE']/td")).containsExactly("0", "2 (13.3%)");
        assertThat(report.one("//div[dt='S']/dd")).contains("J2R for “AE” and MAR for “Moved”", "Jump to reference");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inference: {method: conditional-mean}                                         | Variance | The jackknife
            inference: {method: conditional-mean, resampling: bootstrap, imputations: 20} | Method   | on 20 bootstrap samples
            inference: {method: bootstrap-ml, imputations: 20}                            | Method   | fitted to 10 bootstrap samples
            inference: {method: approximate-bayes, imputations: 20, df: rubin}            | Variance | with Rubin’s degrees
            inference: {method: likelihood, df: satterthwaite}                            | Variance | Satterthwaite
            model: {prior: {df: 5, scale: 2}}                                             | Prior    | 5 degrees of freedom and a scale of 2 times
            analysis: {response: {atMost: -50, percentOf: BASE}}                          | Analysis | a change from BASE of at most −50%
            scenarios: [{name: S, strategy: ECR, phi: 0.3, gaps: strategy}]               | S        | weight 0.3 to the reference arm
            scenarios: [{name: S, delta: {amount: -2, visits: first}}]                    | S        | A delta of −2 is added to the imputed values in Drug at the first visit
            scenarios: [{strategy: CR}, {name: S, strategy: CR}]                          | S        | CR, as above. Gaps before the event are missing at random.
            scenarios: [{name: S, delta: {amount: 2, lag: [1, 0.5, 0]}}]                  | S        | running sum of 2 times the weights 1, 0.5, 0
            """)
    void statesThePlanInWords(String plan, String term, String words) {
        assertThat(report(new Example().plan(plan)).one("//div[dt='" + term + "']/dd"))
                .contains(words);
    }

    @Test
    void reportsBinaryAndOrdinalOutcomes() {
        Parsed binary = report(new Example().plan(SHORT_CHAINS + "model: {family: binary, response: {atLeast: 12}}"));
        assertThat(binary.one("//div[dt='Imputation model']/dd")).contains("probit", "Y of at least 12");
        assertThat(binary.one("//*[@id='trajectories']/h2")).endsWith("Response over time");

        Parsed ordinal = report(new Example()
                .derive(
                        "Y",
                        row -> row.get(5).isEmpty() ? "" : Integer.toString((int) Double.parseDouble(row.get(5)) / 9))
                .plan(SHORT_CHAINS + "model: {family: ordinal}"));
        assertThat(ordinal.one("//div[dt='Imputation model']/dd")).contains("0; 1; 2");
        assertThat(ordinal.one("//*[@id='summary']")).contains("odds ratio of a later category");
        assertThat(ordinal.all("//table[thead//th='Accepted']/tbody//th")).contains("cutpoint");
    }

    @Test
    void summarisesTheChainsByTheirWorstParameters() {
        Intake intake = new Example().plan(TIPPING).read();
        Results run = Example.run(intake);
        var parameters = List.of(
                new Parameter("coefficient", List.of("a"), 0, 1, -2, 2, 0.1, 1234.9, 1.0101),
                new Parameter("coefficient", List.of("b"), 0, 1, -2, 2, 0.1, 5000, 1.002),
                new Parameter("acceptance", List.of("cutpoint"), 0.4321, NaN, NaN, NaN, NaN, NaN, NaN));
        var constant = new Trace("precision", List.of("<a>"), 5, List.of(new double[] {3, 3}, new double[] {3, 3}));
        Parsed report = checked(ReportHtml.write(intake, Example.withChains(run, parameters, List.of(constant))));

        assertThat(report.all("//*[@id='diagnostics']/table[position() > 1]/tbody/tr/*"))
                .containsExactly("coefficient", "2", "1.011", "1,234", "cutpoint", "43.2%");
        String trace = "//svg[title='precision[<a>]']";
        assertThat(report.one(trace + "/desc")).contains("10 iterations");
        // The middle of a box that runs from 28 to 104.
        assertThat(report.points(trace + "/path[@class='thin'][2]"))
                .extracting(point -> point[1])
                .containsExactly(66.0, 66.0);
    }

    @Test
    void labelsStayText() {
        String label = "</title></svg><script>x</script><img src=x onerror=x> &amp; 対照";
        Parsed report = report(new Example()
                .derive("ARM", row -> row.get(2).equals("Drug") ? label : row.get(2))
                .visits("<i>1", "<i>2", "<i>3")
                .plan("inference: {imputations: 4}\nscenarios: [{name: '\"" + label + "'}]\n"
                        + "tippingPoints: [{scenario: '\"" + label + "', visit: <i>3}]"));

        assertThat(report.all("//img | //i | //@onerror")).isEmpty();
        assertThat(report.all("//dt")).contains('"' + label);
        assertThat(report.all("//svg/title")).contains('"' + label);
        assertThat(report.all("//ul[@class='key']/li/text()")).contains(label);
    }

    @Test
    void theBytesDependOnNeitherLocaleNorRowOrder() {
        Intake intake = new Example().plan(TIPPING).read();
        byte[] expected = ReportHtml.write(intake, Example.run(intake));
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("ar-EG"));
            Intake shuffled = new Example().plan(TIPPING).shuffled().read();
            assertThat(ReportHtml.write(shuffled, Example.run(shuffled))).isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }

    private static Estimate estimate(
            String scenario, Estimate.Kind kind, String arm, double value, double lower, double upper, double p) {
        String versus = kind == Estimate.Kind.MEAN ? null : "Placebo";
        return new Estimate(
                scenario,
                "Week 12",
                kind,
                arm,
                versus,
                value,
                0.981,
                27.26,
                lower,
                upper,
                p,
                Estimate.Variance.RUBIN,
                0.0123,
                0.251);
    }

    private static TippingPoint point(String scenario, boolean significant, double delta) {
        List<Double> grid = List.of(-2.0, 2.0);
        var boundary = List.of(new TippingPoint.Boundary(-2, delta), new TippingPoint.Boundary(2, NaN));
        var surface = new TippingPoint.Surface(grid, grid, List.of(List.of(0.01, 0.2), List.of(0.01, NaN)));
        return new TippingPoint(
                scenario, "Week 12", "Drug", "Placebo", false, 12, significant, delta, 0.0212, boundary, surface);
    }

    private static Parsed report(Example example) {
        Intake intake = example.read();
        return checked(ReportHtml.write(intake, Example.run(intake)));
    }

    private static Parsed report(
            Intake intake, List<Estimate> estimates, List<TippingPoint> points, List<Warning> warnings) {
        Results run = Example.run(intake);
        return checked(ReportHtml.write(
                intake,
                new Results(
                        estimates,
                        List.of(),
                        List.of(),
                        points,
                        List.of(),
                        run.fit(),
                        warnings,
                        List.of(),
                        List.of(),
                        run.description())));
    }

    /** What holds for every report. */
    private static Parsed checked(byte[] html) {
        var report = new Parsed(html);
        assertThat(report.all("//script | //link | //@src | //@href | //svg[not(title != '' and desc != '')]"))
                .isEmpty();
        assertThat(report.all("//@id")).doesNotHaveDuplicates();
        // A browser does not unescape a style sheet.
        assertThat(report.one("//style")).doesNotContain("<", ">", "&", "\"", "url(");
        assertThat(new String(html, UTF_8)).doesNotContain("NaN", "Infinity");
        return report;
    }
}
