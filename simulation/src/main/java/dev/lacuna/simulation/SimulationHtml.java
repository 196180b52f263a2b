package dev.lacuna.simulation;

import dev.lacuna.engine.simulate.Measure;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.io.plan.PlanWriter;
import dev.lacuna.io.results.ProductVersion;
import dev.lacuna.report.markup.Markup;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.markup.Table;
import dev.lacuna.report.plot.Axis;
import dev.lacuna.report.plot.LinePlot;
import dev.lacuna.report.plot.Panel;
import dev.lacuna.report.plot.Range;
import dev.lacuna.simulation.design.StudyDesign;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes simulation.html: each comparison at the last visit, plotted against the size of the trial and as a table. */
public final class SimulationHtml {
    private static final List<Figure> PLOTTED =
            List.of(Figure.POWER, Figure.TYPE_I_ERROR, Figure.BIAS, Figure.COVERAGE);

    private final StudyDesign design;
    private final Page page;
    private final double alpha;

    private SimulationHtml(StudyDesign design, Page page) {
        this.design = design;
        this.page = page;
        alpha = design.plan().plan().significance().alpha();
    }

    public static byte[] write(StudyDesign design, Characteristics found) {
        String title = "Simulated trials of " + design.plan().data().outcome();
        var page = new Page(title);
        page.markup()
                .open("header")
                .element("h1", title)
                .element("p", Summary.size(design, found))
                .close();
        var html = new SimulationHtml(design, page);
        html.warnings(Summary.warnings(design, found));
        Comparison.atLastVisit(found).forEach(html::comparison);
        html.tests(found);
        html.provenance();
        return page.finish();
    }

    private void warnings(List<String> warnings) {
        if (!warnings.isEmpty()) {
            page.startSection("warnings", "Warnings");
            warnings.forEach(page::paragraph);
            page.endSection();
        }
    }

    private void comparison(Comparison comparison) {
        Map<String, List<Characteristics.Row>> scenarios = comparison.byScenario();
        page.startSection(page.markup().newId(), comparison.title(design));
        page.paragraph("The true value is " + comparison.truth()
                + ": what the plan’s analysis finds in the whole population, with"
                + " the outcomes that follow dropout as the design states them.");
        Markup out = page.startFigure(
                "By the size of the trial",
                "Bars are ± 2 Monte Carlo errors. Dashes mark the nominal level, or no bias.");
        LinePlot.drawKey(out, List.copyOf(scenarios.keySet()));
        PLOTTED.forEach(figure -> plot(out, figure, scenarios));
        page.endFigure();
        var table = new Table(Comparison.HEADER);
        scenarios.forEach((scenario, rows) -> {
            table.group(scenario);
            rows.forEach(row -> table.add(comparison.cells(row)));
        });
        page.table("Operating characteristics, with Monte Carlo errors in brackets", table);
        page.note(
                "The empirical SE is the SD of the estimates, and the model SE what the analyses report. Coverage is of the "
                        + Numbers.level(alpha)
                        + " interval. The type I error is from the same design with no effect of treatment.");
        page.endSection();
    }

    private void plot(Markup out, Figure figure, Map<String, List<Characteristics.Row>> scenarios) {
        double scale = figure.isShare() ? 100 : 1;
        double most = figure.isShare() ? scale : Double.POSITIVE_INFINITY;
        double least = figure.isShare() ? 0 : Double.NEGATIVE_INFINITY;
        var range = new Range();
        var lines = new ArrayList<LinePlot.Line>();
        scenarios.forEach((scenario, rows) -> {
            int sizes = rows.size();
            var line = new LinePlot.Line(
                    scenario,
                    LinePlot.spread(sizes, lines.size(), scenarios.size()),
                    new double[sizes],
                    new double[sizes],
                    new double[sizes]);
            for (int k = 0; k < sizes; k++) {
                Measure measure = figure.of(rows.get(k));
                line.y()[k] = scale * measure.value();
                line.lower()[k] = Math.max(least, scale * (measure.value() - 2 * measure.mcse()));
                line.upper()[k] = Math.min(most, scale * (measure.value() + 2 * measure.mcse()));
            }
            range.add(line.y()).add(line.lower()).add(line.upper());
            lines.add(line);
        });
        if (Double.isNaN(range.least())) {
            return;
        }
        double nominal = scale * nominal(figure);
        var panel = new Panel(
                figure.title(),
                figure.title() + " at each size of trial, for each scenario.",
                Panel.Size.HALF,
                Axis.categories(
                        "Subjects", design.sizes().stream().map(Numbers::count).toList()),
                Axis.covering("", range.add(nominal)));
        LinePlot.draw(out, panel, lines, nominal);
    }

    private double nominal(Figure figure) {
        return switch (figure) {
            case BIAS -> 0;
            case COVERAGE -> 1 - alpha;
            case TYPE_I_ERROR -> alpha;
            default -> Double.NaN;
        };
    }

    private void tests(Characteristics found) {
        if (found.tests().isEmpty()) {
            return;
        }
        page.startSection("tests", "Tests");
        var table = new Table(Summary.TEST_HEADER);
        Summary.tests(found).forEach(table::add);
        page.table(
                "How often each test rejects at " + Numbers.exact(alpha) + ", with Monte Carlo errors in brackets",
                table);
        page.note("The test mcar is Little’s, of whether values are missing completely at random.");
        page.endSection();
    }

    private void provenance() {
        page.startSection("provenance", "Provenance");
        page.paragraph("Lacuna " + ProductVersion.get()
                + ". The same version, design and plan give this page again, byte for byte.");
        page.markup().element("h3", "The design").element("pre", design.text());
        page.markup()
                .element("h3", "The plan")
                .element("pre", new String(PlanWriter.write(design.echoedPlan()), StandardCharsets.UTF_8));
        page.endSection();
    }
}
