package dev.lacuna.validation.bytes;

import static dev.lacuna.validation.methods.Sample.CONTINUOUS;
import static dev.lacuna.validation.methods.Sample.CROSSOVER;
import static dev.lacuna.validation.methods.Sample.GROWTH;
import static dev.lacuna.validation.methods.Sample.ORDINAL;
import static dev.lacuna.validation.methods.Sample.SKEWED;

import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.run.LocalRun;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.results.ResultsJson;
import dev.lacuna.report.ReportHtml;
import dev.lacuna.validation.methods.Sample;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** The SHA-256 of what a plan of each family and method gives. The plans are short enough for the interpreter. */
public final class Digests {
    static final List<String> FILES = List.of("results.json", "report.html");

    private static final String CHAINS =
            "inference: {imputations: 20, chains: 2, burnIn: 40, thin: 2, iterations: 80}\n";
    private static final String PROBIT = "model: {prior: {precision: {standardised: 0.01}}, ";
    private static final String RULES =
            "scenarios: [{strategy: MAR}, {strategy: J2R}, {strategy: CR, delta: {amount: 1}}]\n";

    record Case(String name, Sample sample, String plan) {}

    static final List<Case> CASES = List.of(
            new Case(
                    "normal, bayes",
                    CONTINUOUS,
                    "model: {covariates: [BASE]}\n" + CHAINS + RULES
                            + "tippingPoints: [{scenario: MAR, visit: Week 8, grid: 3}]"),
            new Case(
                    "normal, bayes, two blocks",
                    CONTINUOUS,
                    "model: {commonCovariates: [BASE], covarianceByArm: true}\n" + CHAINS + RULES),
            new Case("normal, likelihood", CONTINUOUS, "model: {covariance: toeph}\ninference: {method: likelihood}"),
            new Case("normal, conditional-mean", SKEWED, "inference: {method: conditional-mean}\n" + RULES),
            new Case(
                    "normal, approximate-bayes",
                    SKEWED,
                    "inference: {method: approximate-bayes, imputations: 10}\n" + RULES),
            new Case("normal, bootstrap-ml", SKEWED, "inference: {method: bootstrap-ml, imputations: 20}\n" + RULES),
            new Case("t", SKEWED, "model: {family: t}\n" + CHAINS + RULES),
            new Case("skew-normal", SKEWED, "model: {family: skew-normal}\n" + CHAINS + RULES),
            new Case("skew-t", SKEWED, "model: {family: skew-t}\n" + CHAINS + RULES),
            new Case(
                    "binary",
                    ORDINAL,
                    PROBIT + "family: binary, response: {atLeast: 3}}\nanalysis: {model: logistic}\n" + CHAINS + RULES),
            new Case("ordinal", ORDINAL, PROBIT + "family: ordinal}\n" + CHAINS + RULES),
            new Case("latent-growth", GROWTH, "model: {family: latent-growth}\n" + CHAINS),
            new Case("crossover, likelihood", CROSSOVER, "model: {family: crossover}"),
            new Case(
                    "crossover, mcem",
                    CROSSOVER,
                    "model: {family: crossover}\ninference: {method: mcem, imputations: 5}\n"
                            + "analysis: {comparators: [predictive-mean-matching]}"));

    private Digests() {}

    /** For another JVM: prints {@link #thisJvm}, and then the digests of as many cases as its argument says. */
    public static void main(String[] arguments) {
        System.out.println(thisJvm());
        of(CASES.subList(0, Integer.parseInt(arguments[0])), 1).forEach(System.out::println);
    }

    public static String thisJvm() {
        return "Java " + Runtime.version() + " (" + System.getProperty("java.vendor") + ", "
                + System.getProperty("java.vm.info") + ")";
    }

    /** For each case, one for each of the {@link #FILES}. */
    static List<String> of(List<Case> cases, int threads) {
        var digests = new ArrayList<String>();
        for (Case one : cases) {
            Intake intake = one.sample.read(one.plan);
            Results results = LocalRun.run(intake.study(), threads, (done, total) -> {});
            digests.add(sha256(ResultsJson.write(intake, results)));
            digests.add(sha256(ReportHtml.write(intake, results)));
        }
        return digests;
    }

    static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
