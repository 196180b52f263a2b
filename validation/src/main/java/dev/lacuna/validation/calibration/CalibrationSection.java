package dev.lacuna.validation.calibration;

import dev.lacuna.engine.text.Numbers;
import dev.lacuna.report.markup.Markup;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.markup.Table;
import dev.lacuna.report.plot.Axis;
import dev.lacuna.report.plot.Histogram;
import dev.lacuna.report.plot.Panel;
import dev.lacuna.report.plot.Range;
import dev.lacuna.validation.calibration.Calibration.Planted;
import dev.lacuna.validation.calibration.Calibration.Result;
import dev.lacuna.validation.evidence.Check;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.BinomialDistribution;

/** The report's account of the calibration. */
final class CalibrationSection {
    private CalibrationSection() {}

    static void write(Page page, Calibration calibration) {
        page.paragraph("Parameters are drawn from a proper prior, and from them a trial of " + Cohort.SUBJECTS
                + " subjects in two arms, with dropout and gaps. The product's sampler then makes "
                + CalibrationTrial.DRAWS
                + " well-spaced draws, and the true value is ranked among them. If the sampler is right, every rank is"
                + " equally likely (Talts and others 2018). Each sampler gets " + Numbers.count(calibration.replicates)
                + " such replicates, from code that it does not share.");
        page.paragraph("Besides the parameters, the fit to the observed data is ranked, and so is the sum of each later"
                + " visit's missing values among the sums of the imputed ones. Each of the " + calibration.quantities()
                + " quantities gets Neyman's smooth test of degree 4. A p below "
                + Calibration.p(calibration.threshold())
                + " is an alarm, so correct samplers raise one in at most "
                + Numbers.exact(100 * Calibration.FALSE_ALARMS) + "% of such studies.");
        writeCorrect(page, calibration);
        page.paragraph("To show that this can catch an error, each sampler runs again on the same trials with one"
                + " planted in a step. A wrapper around the real chain narrows its coefficients, or tests its moves by"
                + " the factor that a forgotten Jacobian leaves; or the chain is given the values that a faulty step"
                + " would fill in. The full study also plants an error in each sampler's use of its prior,"
                + " by stating a slightly different one from that which made the data. An error that raises no alarm"
                + " fails the validation.");
        writePlanted(page, calibration);
        for (Result result : calibration.results) {
            Markup out = page.startFigure(
                    result.target().name(),
                    result.target().generator().describe() + " The band holds 99% of the bars of uniform ranks."
                            + " A planted error's plot is the least uniform quantity when "
                            + result.planted().stream().map(Planted::mistake).collect(Collectors.joining(", or when "))
                            + ".");
            result.correct().quantities().forEach(quantity -> histogram(out, quantity.name(), quantity));
            result.planted()
                    .forEach(planted ->
                            histogram(out, "PLANTED ERROR", planted.ranks().leastUniform()));
            page.endFigure();
        }
    }

    private static void writeCorrect(Page page, Calibration calibration) {
        var table = new Table(List.of(
                "Sampler",
                "Thin",
                "Autocorrelation",
                "Extreme",
                "Refused",
                "Failed",
                "Quantities",
                "Least p",
                "Check"));
        for (Result result : calibration.results) {
            Ranks ranks = result.correct();
            table.add(List.of(
                    result.target().name(),
                    Numbers.count(result.target().thin()),
                    Numbers.fixed(ranks.largestAutocorrelation(), 2),
                    Numbers.count(ranks.extreme()),
                    Numbers.count(ranks.refused()),
                    Numbers.count(ranks.failed()),
                    Numbers.count(ranks.quantities().size()),
                    Calibration.p(ranks.leastUniform().p()),
                    Check.verdict(calibration.checksOfCorrect(result).stream().allMatch(Check::holds))));
        }
        page.table("The samplers as they are", table);
        page.note("Burn-in is " + Target.BURN_IN + " times thin. The autocorrelation is that of successive draws of"
                + " the worst quantity. A trial with an observed outcome beyond ±" + CalibrationTrial.LARGEST_OUTCOME
                + " (extreme), or that the product refuses, is replaced: a choice made on the data alone leaves the"
                + " ranks uniform. A failed chain is not replaced, and more than "
                + Numbers.exact(100 * Calibration.FAILURES) + "% of them fail the check.");
    }

    private static void writePlanted(Page page, Calibration calibration) {
        var table = new Table(List.of("Planted error", "Shows most in", "p", "Check"));
        for (Result result : calibration.results) {
            table.group(result.target().name());
            for (Planted planted : result.planted()) {
                Ranks.Quantity worst = planted.ranks().leastUniform();
                table.add(List.of(
                        planted.mistake(),
                        worst.name(),
                        Calibration.p(worst.p()),
                        calibration.checkOfPlanted(result, planted).holds() ? "caught" : "MISSED"));
            }
        }
        page.table("The samplers with an error planted", table);
    }

    private static void histogram(Markup out, String title, Ranks.Quantity quantity) {
        int[] counts = quantity.counts();
        int total = Arrays.stream(counts).sum();
        var uniform = new BinomialDistribution(total, 1.0 / counts.length);
        int most = uniform.inverseCumulativeProbability(0.995);
        var heights = new Range().add(0, most, Arrays.stream(counts).max().orElse(0));
        var p = new Axis.Tick(counts.length / 2.0, "p = " + Calibration.p(quantity.p()));
        var panel = new Panel(
                title.replace("coefficient", "coef")
                        .replace("growthCovariance", "cov")
                        .replace("intercept", "int")
                        .replace("(Intercept)", "const"),
                "Ranks of " + quantity.name() + ": " + Arrays.toString(counts),
                Panel.Size.QUARTER,
                new Axis("", 0, counts.length, List.of(p), true),
                Axis.covering("", heights, 3));
        Histogram.draw(out, panel, counts, uniform.inverseCumulativeProbability(0.005), most);
    }
}
