package dev.lacuna.report.section;

import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.markup.Table;
import dev.lacuna.report.plot.Range;
import java.util.List;
import java.util.Locale;

/** A table for each comparison, by scenario and visit; with no arms, one of the means. */
public final class ResultsSection {
    /** About ten pages. A longer table keeps to the last visit. */
    private static final int MOST_ROWS = 400;

    private static final double LARGEST_DF = 99_999;

    private ResultsSection() {}

    public static void write(Page page, Content content) {
        page.startSection("results", "Results");
        if (!content.hasArms()) {
            page.table(content.meanScale().name() + " in the completed data", means(content));
            page.note("SE: standard error. CI: confidence interval. FMI: fraction of missing information.");
        }
        for (ArmComparison contrast : content.contrasts()) {
            boolean cut =
                    contrast.estimates().size() > MOST_ROWS && content.trial().visitCount() > 1;
            Table table = table(content, contrast, cut ? contrast.at(content.lastVisit()) : contrast.estimates());
            page.table(contrast.name() + ": " + content.effectName(contrast), table);
            String scale = contrast.kind().title().toLowerCase(Locale.ROOT);
            page.note((contrast.isRatio() ? "SE and MCSE are those of the " + scale + ". " : underArms(content))
                    + "SE: standard error. CI: " + (content.isTwoSided() ? "" : "one-sided ") + "confidence interval."
                    + (content.marginOf(contrast).isEmpty() ? "" : " p is" + content.againstMargin(contrast) + ".")
                    + (table.shows("df") ? " df: degrees of freedom." : "")
                    + (table.shows("MCSE") ? " MCSE: Monte Carlo error of the estimate." : "")
                    + (table.shows("FMI") ? " FMI: fraction of missing information." : "")
                    + (cut ? " Only the last visit is shown: results.csv has them all." : ""));
        }
        page.endSection();
    }

    private static String underArms(Content content) {
        return content.description()
                .scales()
                .mean()
                .map(mean -> "Under each arm is its " + mean.noun() + " (SE). ")
                .orElse("");
    }

    private static Table means(Content content) {
        var table = new Table(List.of("Visit", "Estimate", "SE", content.intervalName(), "FMI"));
        var errors = new Range();
        for (Estimate mean : content.results().estimates()) {
            errors.add(mean.se());
        }
        int decimals = Numbers.decimalsFor(errors.least());
        String scenario = null;
        for (Estimate mean : content.results().estimates()) {
            if (!mean.scenario().equals(scenario)) {
                scenario = mean.scenario();
                table.group(scenario);
            }
            table.add(List.of(
                    mean.visit(),
                    Numbers.fixed(mean.estimate(), decimals),
                    Numbers.fixed(mean.se(), decimals),
                    Numbers.interval(mean.lower(), mean.upper(), decimals),
                    Numbers.fixed(mean.fmi(), 2)));
        }
        return table;
    }

    private static Table table(Content content, ArmComparison contrast, List<Estimate> estimates) {
        boolean byVisit = estimates.size() > content.plan().scenarios().size();
        var table = new Table(List.of(
                byVisit ? "Visit" : "Scenario, at " + Prose.visit(content.lastVisit()),
                contrast.arm(),
                contrast.versus(),
                contrast.kind().title(),
                contrast.isRatio() ? "SE" : contrast.measure(),
                contrast.isRatio() ? contrast.measure() : "SE",
                Numbers.level(content.alpha()) + " CI",
                "df",
                "p",
                "MCSE",
                "FMI"));
        String scenario = null;
        for (Estimate estimate : estimates) {
            if (byVisit && !estimate.scenario().equals(scenario)) {
                scenario = estimate.scenario();
                table.group(scenario);
            }
            String se = Numbers.fixed(estimate.se(), contrast.decimals());
            String shown = contrast.show(estimate.estimate());
            table.add(List.of(
                    byVisit ? estimate.visit() : estimate.scenario(),
                    mean(content, contrast, estimate, contrast.arm()),
                    mean(content, contrast, estimate, contrast.versus()),
                    contrast.isRatio() ? Numbers.fixed(estimate.estimate(), contrast.decimals()) : "",
                    contrast.isRatio() ? se : shown,
                    contrast.isRatio() ? shown : se,
                    contrast.interval(estimate),
                    df(estimate.df()),
                    Numbers.p(estimate.p()),
                    Numbers.fixed(estimate.mcse(), contrast.decimals() + 1),
                    Numbers.fixed(estimate.fmi(), 2)));
        }
        return table;
    }

    private static String mean(Content content, ArmComparison contrast, Estimate row, String arm) {
        Estimate mean = content.mean(row.scenario(), row.visit(), arm);
        if (mean == null || contrast.isRatio() || Double.isNaN(mean.estimate())) {
            return "";
        }
        return contrast.show(mean.estimate()) + (Double.isNaN(mean.se()) ? "" : " (" + contrast.show(mean.se()) + ")");
    }

    /** A normal interval has none. */
    public static String df(double df) {
        if (Double.isInfinite(df)) {
            return "";
        }
        return df > LARGEST_DF ? ">" + Numbers.fixed(LARGEST_DF, 0) : Numbers.fixed(df, df < 1000 ? 1 : 0);
    }
}
