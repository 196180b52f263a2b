package dev.lacuna.report.growth;

import dev.lacuna.engine.family.growth.GrowthSettings;
import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.report.markup.Markup;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.plot.Axis;
import dev.lacuna.report.plot.LinePlot;
import dev.lacuna.report.plot.Panel;
import dev.lacuna.report.plot.Range;
import dev.lacuna.report.section.Content;
import dev.lacuna.report.section.Means;
import dev.lacuna.report.section.ParameterTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The latent growth model's parameters, and its trajectories beside the observed means. */
final class GrowthSection {
    private GrowthSection() {}

    static void write(Page page, Content content, GrowthSettings settings) {
        page.startSection("growth", "Growth curves");
        trajectories(page, content, settings.times());
        var table = new ParameterTable(content, "Parameter");
        for (String factor : List.of("intercept", "slope")) {
            List<Parameter> terms = content.parameters("growth");
            terms.removeIf(term -> !term.index().get(0).equals(factor));
            table.addGroup("Regression of the subject’s " + factor, terms);
        }
        table.group("Between subjects, given those terms");
        table.add("Variance of the intercept", content.parameter("growthCovariance", "intercept", "intercept"));
        table.add("Variance of the slope", content.parameter("growthCovariance", "slope", "slope"));
        table.add("Their covariance", content.parameter("growthCovariance", "intercept", "slope"));
        if (settings.loadings() == GrowthSettings.Loadings.FREE) {
            table.addGroup(
                    "Loadings of the slope",
                    content.parameters("loading").subList(2, content.trial().visitCount()));
        }
        table.addGroup("Residual variances", content.parameters("residualVariance"));
        table.write(page, "The growth model");
        page.note(
                "A subject’s intercept is their level at the first visit, and their slope is the change from there to the second.");
        page.endSection();
    }

    private static void trajectories(Page page, Content content, List<Double> times) {
        List<String> arms = content.trial().arms().levels();

        var x = new double[times.size()];
        Arrays.setAll(x, times::get);
        var range = new Range();
        var panels = new ArrayList<List<LinePlot.Line>>();
        for (int arm = 0; arm < arms.size(); arm++) {
            var observed = new LinePlot.Line("Observed", x, observedMeans(content, arm));
            LinePlot.Line fitted = fitted(content, arms.get(arm), x);
            range.add(observed.y()).add(fitted.lower()).add(fitted.upper());
            panels.add(List.of(observed, fitted));
        }
        String description = "The fitted mean is at the covariates’ means, had nobody left, and its bars are "
                + Numbers.level(content.alpha()) + " credible intervals. The observed mean is of those who were seen,"
                + " so the two part when those who leave differ from those who stay.";
        Markup out = page.startFigure("Fitted trajectories and observed means", description);
        Axis horizontal = Axis.labelled("", times, content.trial().visits());
        Axis vertical = Axis.covering("Mean of " + content.outcome(), range);
        Panel.Size size = content.hasArms() ? Panel.Size.HALF : Panel.Size.WIDE;
        for (int arm = 0; arm < arms.size(); arm++) {
            String title = content.hasArms() ? arms.get(arm) : "All subjects";
            LinePlot.draw(out, new Panel(title, description, size, horizontal, vertical), panels.get(arm));
        }
        page.endFigure();
    }

    private static LinePlot.Line fitted(Content content, String arm, double[] x) {
        var line = new LinePlot.Line("Fitted", x, new double[x.length], new double[x.length], new double[x.length]);
        for (int visit = 0; visit < x.length; visit++) {
            Parameter mean =
                    content.parameter("trajectory", content.trial().visits().get(visit), arm);
            line.y()[visit] = mean.estimate();
            line.lower()[visit] = mean.lower();
            line.upper()[visit] = mean.upper();
        }
        return line;
    }

    private static double[] observedMeans(Content content, int arm) {
        Trial trial = content.trial();
        var means = new Means(trial.visitCount());
        for (int subject = 0; subject < trial.subjectCount(); subject++) {
            if (trial.arms().ofSubject()[subject] != arm) {
                continue;
            }
            for (int visit = 0; visit < trial.visitCount(); visit++) {
                means.add(visit, content.value(subject, visit));
            }
        }
        return means.values();
    }
}
