package dev.lacuna.validation.gallery;

import static dev.lacuna.validation.gallery.Rate.percent;

import dev.lacuna.engine.text.Numbers;
import dev.lacuna.report.markup.Markup;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.markup.Table;
import dev.lacuna.validation.evidence.Check;
import java.util.List;

/** The report's account of the awkward trials. */
final class GallerySection {
    private GallerySection() {}

    static void write(Page page, Gallery gallery) {
        int runs = gallery.replicates;
        page.paragraph(
                "Each kind of trial was simulated " + Numbers.count(runs) + " times with no effect, for the type I"
                        + " error of its two-sided test at 5%, and as often with one, for the coverage of its 95% interval."
                        + " The estimand is the difference from placebo at the last visit, and values are missing at random.");
        page.paragraph("A run is excused only by a warning of its own, about the trouble that its trial was made to"
                + " have. The other runs may err in at most " + percent(AwkwardTrial.ALPHA) + " of trials, and all"
                + " runs together must err in at least " + percent(Rate.SAFEST) + ". The bounds allow for chance, by"
                + " 3.5 Monte Carlo errors of the binomial: for " + Numbers.count(runs) + " runs they are "
                + percent((double) Rate.fewestErrors(runs) / runs) + " and "
                + percent((double) Rate.mostErrors(runs) / runs) + ", and fewer runs have wider ones. At most "
                + Numbers.exact(100 * Rate.FAILURES) + "% of trials may have no result.");
        var table = new Table(List.of("Rate", "All runs", "Warned", "Unwarned runs", "Their rate", "Failed", "Check"));
        for (Rate rate : gallery.rates) {
            if (!rate.isCoverage()) {
                table.group(rate.trial().name());
            }
            RunCounts counts = rate.counts();
            table.add(List.of(
                    rate.name(),
                    rate.percentOf(counts.all()),
                    rate.percentWarned(),
                    Numbers.count(counts.unwarned().count()),
                    rate.percentOf(counts.unwarned()),
                    Numbers.count(counts.failed()),
                    Check.verdict(rate.checks().stream().allMatch(Check::holds))));
        }
        page.table("Type I error and coverage in awkward trials", table);
        page.note("Where no share that warned is given, no warning counts.");
        Markup out = page.markup();
        for (AwkwardTrial trial : AwkwardTrials.ALL) {
            out.element("h3", trial.name());
            page.paragraph(trial.description());
            out.element("pre", "# The design\n" + trial.design() + "\n# The plan\n" + trial.plan());
        }
    }
}
