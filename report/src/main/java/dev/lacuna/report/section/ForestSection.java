package dev.lacuna.report.section;

import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.report.markup.Markup;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.plot.Axis;
import dev.lacuna.report.plot.ForestPlot;
import dev.lacuna.report.plot.Range;
import java.util.ArrayList;

/** A forest plot of the scenarios at the last visit, for each comparison. */
public final class ForestSection {
    private static final int LONGEST_TITLE = 40;

    private ForestSection() {}

    public static void write(Page page, Content content) {
        if (!content.hasArms()) {
            return;
        }
        page.startSection("forest", "Treatment effect by scenario");
        for (ArmComparison contrast : content.contrasts()) {
            var rows = new ArrayList<ForestPlot.Row>();
            for (Estimate estimate : contrast.at(content.lastVisit())) {
                String interval = contrast.interval(estimate);
                rows.add(new ForestPlot.Row(
                        estimate.scenario(),
                        estimate.estimate(),
                        estimate.lower(),
                        estimate.upper(),
                        estimate.p() < content.alpha(),
                        contrast.show(estimate.estimate()) + (interval.isEmpty() ? "" : " (" + interval + ")"),
                        Numbers.p(estimate.p())));
            }
            String title = contrast.name() + " at " + Prose.visit(content.lastVisit());
            String description = "The " + content.effectName(contrast) + ", with its " + content.intervalName()
                    + ". Filled squares: p\u00a0<\u00a0" + Numbers.exact(content.alpha()) + "."
                    + content.marginOf(contrast)
                            .map(margin ->
                                    " The line, and each test, is at the margin of " + Numbers.exact(margin) + ".")
                            .orElse("");
            String heading = contrast.measure() + " (" + Numbers.level(content.alpha()) + " CI)";
            Markup out = page.startFigure(title, description);
            new ForestPlot(
                            title,
                            description,
                            axis(content, contrast),
                            "Scenario",
                            heading,
                            content.marginOf(contrast).orElse(0.0))
                    .draw(out, rows);
            page.endFigure();
        }
        page.endSection();
    }

    /** Comparisons on one scale share their axis. */
    private static Axis axis(Content content, ArmComparison contrast) {
        var range = new Range().add(0).add(content.marginOf(contrast).orElse(0.0));
        for (ArmComparison other : content.contrasts()) {
            if (other.kind() == contrast.kind()) {
                for (Estimate estimate : other.at(content.lastVisit())) {
                    // The standard errors leave room for the arrow of a one-sided interval.
                    range.add(estimate.lower(), estimate.upper(), estimate.estimate());
                    range.add(estimate.estimate() - estimate.se(), estimate.estimate() + estimate.se());
                }
            }
        }
        if (contrast.isRatio()) {
            return Axis.ratios(contrast.measure() + " (log scale)", range);
        }
        String title = contrast.arm() + " minus " + contrast.versus();
        return Axis.covering(title.length() > LONGEST_TITLE ? "First arm minus second" : title, range);
    }
}
