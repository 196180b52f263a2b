package dev.lacuna.report.section;

import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.report.markup.Markup;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.plot.Axis;
import dev.lacuna.report.plot.LinePlot;
import dev.lacuna.report.plot.Panel;
import dev.lacuna.report.plot.Range;
import java.util.ArrayList;
import java.util.List;

/** Each arm's mean or proportion over the visits: a panel for each scenario, all on one scale. */
public final class TrajectoriesSection {
    private TrajectoriesSection() {}

    public static void write(Page page, Content content) {
        if (!content.hasMeans() || content.trial().visitCount() == 1) {
            return;
        }
        String quantity = content.meanScale().name();
        var range = new Range();
        for (Estimate estimate : content.results().estimates()) {
            if (estimate.kind() == Estimate.Kind.MEAN) {
                range.add(
                        estimate.estimate(), estimate.estimate() - estimate.se(), estimate.estimate() + estimate.se());
            }
        }
        Axis horizontal = Axis.categories("", content.trial().visits());
        Axis vertical = Axis.covering(quantity, range);
        List<Scenario> scenarios = content.plan().scenarios();
        Panel.Size size = scenarios.size() == 1 ? Panel.Size.WIDE : Panel.Size.HALF;
        page.startSection("trajectories", content.meanScale().overTime());
        Markup out = page.startFigure(
                quantity + (content.hasArms() ? " by arm and visit" : " by visit"),
                "Bars are ± 1 standard error. Visits are evenly spaced, whatever their times.");
        LinePlot.drawKey(out, content.trial().arms().levels());
        for (Scenario scenario : scenarios) {
            String description = quantity + (content.hasArms() ? " in each arm" : "") + " at each visit, under "
                    + Prose.quote(scenario.name()) + ".";
            LinePlot.draw(
                    out, new Panel(scenario.name(), description, size, horizontal, vertical), lines(content, scenario));
        }
        page.endFigure();
        page.endSection();
    }

    private static List<LinePlot.Line> lines(Content content, Scenario scenario) {
        List<String> arms = content.trial().arms().levels();
        List<String> visits = content.trial().visits();
        var lines = new ArrayList<LinePlot.Line>();
        for (int arm = 0; arm < arms.size(); arm++) {
            var line = new LinePlot.Line(
                    arms.get(arm),
                    LinePlot.spread(visits.size(), arm, arms.size()),
                    new double[visits.size()],
                    new double[visits.size()],
                    new double[visits.size()]);
            for (int visit = 0; visit < visits.size(); visit++) {
                Estimate mean = content.mean(scenario.name(), visits.get(visit), arms.get(arm));
                double error = mean == null ? Double.NaN : mean.se();
                line.y()[visit] = mean == null ? Double.NaN : mean.estimate();
                line.lower()[visit] = line.y()[visit] - error;
                line.upper()[visit] = line.y()[visit] + error;
            }
            lines.add(line);
        }
        return lines;
    }
}
