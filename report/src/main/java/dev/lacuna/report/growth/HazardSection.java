package dev.lacuna.report.growth;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.growth.GrowthSettings;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.plot.Axis;
import dev.lacuna.report.plot.LinePlot;
import dev.lacuna.report.plot.Panel;
import dev.lacuna.report.plot.Range;
import dev.lacuna.report.section.Content;
import dev.lacuna.report.section.ParameterTable;
import java.util.ArrayList;
import java.util.Arrays;

/** The latent growth model's chance of leaving after a visit, against the outcome there. */
final class HazardSection {
    private static final int POINTS = 61;
    private static final String NAME = "dropout";

    private HazardSection() {}

    static void write(Page page, Content content, GrowthSettings settings) {
        if (content.parameters(NAME).isEmpty()) {
            return;
        }
        boolean informative = settings.dropout() == GrowthSettings.Hazard.INFORMATIVE;
        page.startSection("hazard", "Dropout hazard");
        plot(page, content, informative);
        var table = new ParameterTable(content, "Term");
        table.add("Constant", content.parameter(NAME, Design.INTERCEPT));
        table.add("Previous outcome", content.parameter(NAME, "previous"));
        if (informative) {
            table.add("The subject’s intercept", content.parameter(NAME, "intercept"));
            table.add("The subject’s slope", content.parameter(NAME, "slope"));
        }
        table.write(page, "Log odds of leaving");
        page.endSection();
    }

    private static void plot(Page page, Content content, boolean informative) {
        double[] x = previousOutcomes(content);
        double constant = content.parameter(NAME, Design.INTERCEPT).estimate();
        double previous = content.parameter(NAME, "previous").estimate();
        var lines = new ArrayList<LinePlot.Line>();
        if (informative) {
            double intercept = averageTrajectory(content, 0);
            double slope = averageTrajectory(content, 1) - intercept;
            double perSlope = content.parameter(NAME, "slope").estimate();
            double average = constant + content.parameter(NAME, "intercept").estimate() * intercept + perSlope * slope;
            double shift = perSlope
                    * Math.sqrt(content.parameter("growthCovariance", "slope", "slope")
                            .estimate());
            lines.add(curve("Slope − 1 SD", x, average - shift, previous));
            lines.add(curve("Average", x, average, previous));
            lines.add(curve("Slope + 1 SD", x, average + shift, previous));
        } else {
            lines.add(curve("Everyone", x, constant, previous));
        }
        var range = new Range().add(0);
        for (LinePlot.Line line : lines) {
            range.add(line.y());
        }
        String description =
                "The chance that a subject who attends a visit is never seen again, at the posterior means."
                        + (informative
                                ? " The lines are for the average intercept, with the average slope and one SD either side of it"
                                        + " (the SD that the covariates and any arm leave unexplained)."
                                : "");
        var panel = new Panel(
                "Chance of leaving after a visit",
                description,
                Panel.Size.WIDE,
                Axis.covering("Previous outcome: " + content.outcome() + " at that visit", new Range().add(x)),
                Axis.covering("% who leave", range));
        LinePlot.draw(page.startFigure("Dropout against the previous outcome", description), panel, lines);
        page.endFigure();
    }

    /** Over all subjects. The first two loadings are 0 and 1, so those visits give the average factors. */
    private static double averageTrajectory(Content content, int visit) {
        Trial trial = content.trial();
        double sum = 0;
        for (int arm : trial.arms().ofSubject()) {
            sum += content.parameter(
                            "trajectory",
                            trial.visits().get(visit),
                            trial.arms().levels().get(arm))
                    .estimate();
        }
        return sum / trial.subjectCount();
    }

    /** A grid over the outcomes after which a subject could leave. */
    private static double[] previousOutcomes(Content content) {
        var seen = new Range();
        for (int subject = 0; subject < content.trial().subjectCount(); subject++) {
            for (int visit = 0; visit < content.trial().visitCount() - 1; visit++) {
                seen.add(content.value(subject, visit));
            }
        }
        var grid = new double[POINTS];
        Arrays.setAll(grid, k -> seen.least() + (seen.greatest() - seen.least()) * k / (POINTS - 1));
        return grid;
    }

    private static LinePlot.Line curve(String label, double[] x, double constant, double previous) {
        var percentages = new double[x.length];
        Arrays.setAll(percentages, k -> 100 / (1 + StrictMath.exp(-constant - previous * x[k])));
        return new LinePlot.Line(label, x, percentages);
    }
}
