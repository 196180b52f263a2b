package dev.lacuna.report.crossover;

import dev.lacuna.engine.family.crossover.CrossoverLayout;
import dev.lacuna.report.markup.Markup;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.plot.Axis;
import dev.lacuna.report.plot.LinePlot;
import dev.lacuna.report.plot.Panel;
import dev.lacuna.report.plot.Range;
import dev.lacuna.report.section.Content;
import dev.lacuna.report.section.Means;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Each treatment's observed means by period and by response, which a crossover model takes to be parallel. */
final class InteractionsSection {
    private InteractionsSection() {}

    static void write(Page page, Content content, CrossoverLayout design) {
        boolean several = design.measures().count() > 1;
        page.startSection("interactions", "Interactions");
        Markup out = page.startFigure(
                "Observed means of each treatment",
                "The model has no interaction, so its lines would be parallel. Within a period each treatment has different"
                        + " subjects, so those lines also differ by chance"
                        + (several ? " and by which responses are missing." : "."));
        LinePlot.drawKey(out, design.treatments().labels());
        // Many responses need the whole width for their names.
        Panel.Size size = several && design.measures().count() <= 4 ? Panel.Size.HALF : Panel.Size.WIDE;
        draw(out, content, "Treatment by period", size, design.periods(), lines(content, design, true));
        if (several) {
            draw(out, content, "Treatment by response", size, design.measures(), lines(content, design, false));
        }
        page.endFigure();
        page.endSection();
    }

    private static void draw(
            Markup out,
            Content content,
            String title,
            Panel.Size size,
            CrossoverLayout.Levels levels,
            List<LinePlot.Line> lines) {
        var range = new Range();
        for (LinePlot.Line line : lines) {
            range.add(line.y());
        }
        String quantity = "Mean of " + content.outcome();
        String description = quantity + " under each treatment, at each level of " + levels.column() + ".";
        LinePlot.draw(
                out,
                new Panel(
                        title,
                        description,
                        size,
                        Axis.categories(levels.column(), levels.labels()),
                        Axis.covering(quantity, range)),
                lines);
    }

    private static List<LinePlot.Line> lines(Content content, CrossoverLayout design, boolean byPeriod) {
        int levels = (byPeriod ? design.periods() : design.measures()).count();
        List<String> treatments = design.treatments().labels();
        var means = new Means[treatments.size()];
        Arrays.setAll(means, treatment -> new Means(levels));
        for (int subject = 0; subject < content.trial().subjectCount(); subject++) {
            for (int visit = 0; visit < content.trial().visitCount(); visit++) {
                int treatment = design.given()[subject][design.period(visit)];
                if (treatment >= 0) {
                    means[treatment].add(
                            byPeriod ? design.period(visit) : design.measure(visit), content.value(subject, visit));
                }
            }
        }
        var lines = new ArrayList<LinePlot.Line>();
        for (int treatment = 0; treatment < means.length; treatment++) {
            lines.add(new LinePlot.Line(
                    treatments.get(treatment), LinePlot.spread(levels, 0, 1), means[treatment].values()));
        }
        return lines;
    }
}
