package dev.lacuna.report.section;

import static dev.lacuna.engine.mcmc.Convergence.LEAST_ESS;
import static dev.lacuna.engine.mcmc.Convergence.MOST_RHAT;

import dev.lacuna.engine.results.FitSummary;
import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.results.Trace;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.report.markup.Markup;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.markup.Table;
import dev.lacuna.report.plot.Axis;
import dev.lacuna.report.plot.LinePlot;
import dev.lacuna.report.plot.Panel;
import dev.lacuna.report.plot.Range;
import dev.lacuna.report.plot.ScatterPlot;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/** How well the model fits, and whether its chains converged. */
public final class DiagnosticsSection {
    private DiagnosticsSection() {}

    public static void write(Page page, Content content) {
        Table fit = fit(content);
        var sampled = new ArrayList<Parameter>();
        var acceptance = new Table(List.of("Proposals for", "Accepted"));
        for (Parameter parameter : content.results().parameters()) {
            if (parameter.name().equals("acceptance")) {
                acceptance.add(List.of(
                        String.join(", ", parameter.index()), Numbers.fixed(100 * parameter.estimate(), 1) + "%"));
            } else if (!Double.isNaN(parameter.ess())) {
                sampled.add(parameter);
            }
        }
        if (fit.isEmpty() && sampled.isEmpty()) {
            return;
        }
        page.startSection("diagnostics", "Diagnostics");
        if (content.trial().events() != null && content.plan().scenarios().size() > 1) {
            page.paragraph("These are of the fit for "
                    + Prose.quote(content.plan().scenarios().get(0).name())
                    + ". A scenario that leaves other outcomes out has a fit of its own.");
        }
        if (!fit.isEmpty()) {
            page.table("Fit of the model", fit);
            page.note(cautions(content));
        }
        ResidualPlots.write(page, content);
        if (!sampled.isEmpty()) {
            page.table("Convergence of the chains", convergence(sampled));
            page.note("R-hat is the split, classical one, and should be at most " + Numbers.exact(MOST_RHAT)
                    + ". ESS is the effective sample size, and should be at least " + LEAST_ESS + ".");
            if (!acceptance.isEmpty()) {
                page.table("Acceptance rates of the Metropolis steps", acceptance);
            }
            scatter(page, sampled);
            traces(page, content);
        }
        page.endSection();
    }

    private static Table fit(Content content) {
        FitSummary fit = content.results().fit();
        var table = new Table(List.of("Criterion", "Value"));
        List<String> names = List.of(content.description().criteria().likelihood(), "AIC", "BIC", "DIC", "RMSE");
        double[] values = {fit.logLikelihood(), fit.aic(), fit.bic(), fit.dic(), fit.rmse()};
        for (int k = 0; k < values.length; k++) {
            if (!Double.isNaN(values[k])) {
                int decimals = names.get(k).equals("RMSE") ? Numbers.threeDigits(values[k]) : 2;
                table.add(List.of(names.get(k), Numbers.fixed(values[k], decimals)));
            }
        }
        return table;
    }

    private static String cautions(Content content) {
        String scale =
                content.isLogged() ? " " + content.description().criteria().ofLogarithms() : "";
        if (Double.isNaN(content.results().fit().dic())) {
            return "Of models for the same outcomes, a lower AIC or BIC is better." + scale;
        }
        return "Of models for the same outcomes, a lower DIC is better. Treat a difference below 2 as nothing, and below 5 in a"
                + " large trial. DIC flatters a skewed model whose skewness is poorly determined, and says nothing of the"
                + " outcomes that are missing." + scale;
    }

    private static Table convergence(List<Parameter> parameters) {
        var names = new LinkedHashSet<String>();
        for (Parameter parameter : parameters) {
            names.add(parameter.name());
        }
        var table = new Table(List.of("Parameters", "Number", "Largest R-hat", "Smallest ESS"));
        for (String name : names) {
            var rhat = new Range();
            var ess = new Range();
            int count = 0;
            for (Parameter parameter : parameters) {
                if (parameter.name().equals(name)) {
                    rhat.add(parameter.rhat());
                    ess.add(parameter.ess());
                    count++;
                }
            }
            // R-hat is rounded up and ESS down, as in a warning.
            table.add(List.of(
                    name,
                    Numbers.count(count),
                    Numbers.fixed(Math.ceil(rhat.greatest() * 1000) / 1000, 3),
                    Numbers.count((long) ess.least())));
        }
        return table;
    }

    private static void scatter(Page page, List<Parameter> parameters) {
        var ess = new double[parameters.size()];
        var rhat = new double[parameters.size()];
        for (int k = 0; k < ess.length; k++) {
            ess[k] = parameters.get(k).ess();
            rhat[k] = parameters.get(k).rhat();
        }
        String description = "Each parameter should lie below and right of the dashed lines.";
        var panel = new Panel(
                "All " + Prose.count(ess.length, "parameter"),
                description,
                Panel.Size.WIDE,
                Axis.covering(
                        "Effective sample size", new Range().add(0, LEAST_ESS).add(ess)),
                Axis.covering("R-hat", new Range().add(1, MOST_RHAT).add(rhat)));
        ScatterPlot.draw(
                page.startFigure("R-hat against effective sample size", description),
                panel,
                ess,
                rhat,
                LEAST_ESS,
                MOST_RHAT);
        page.endFigure();
    }

    /** The chains stand side by side, since laid over each other they could be told apart only by colour. */
    private static void traces(Page page, Content content) {
        List<Trace> traces = content.results().traces();
        if (traces.isEmpty()) {
            return;
        }
        long block = traces.get(0).iterationsPerPoint();
        String description = "Each chain runs for "
                + Prose.count(block * traces.get(0).chains().get(0).length, "iteration")
                + " after burn-in" + (block == 1 ? "" : ", and each point is the mean of " + Numbers.count(block))
                + ". Chains that have converged scatter alike about the dashed mean, with no drift.";
        Markup out = page.startFigure(
                "Traces of " + (content.hasArms() ? "an arm’s effect" : "a coefficient")
                        + " and of the parameters that mixed most slowly",
                description);
        for (Trace trace : traces) {
            var names = new ArrayList<String>();
            var lines = new ArrayList<LinePlot.Line>();
            var range = new Range();
            double mean = 0;
            for (double[] chain : trace.chains()) {
                var x = new double[chain.length];
                for (int i = 0; i < x.length; i++) {
                    x[i] = lines.size() + 0.94 * ((i + 0.5) / x.length - 0.5);
                    mean += chain[i] / x.length / trace.chains().size();
                }
                range.add(chain);
                names.add("Chain " + (lines.size() + 1));
                lines.add(new LinePlot.Line("", x, chain));
            }
            String title = trace.name() + "[" + String.join(", ", trace.index()) + "]";
            var panel = new Panel(
                    title, description, Panel.Size.STRIP, Axis.categories("", names), Axis.covering("", range, 3));
            LinePlot.drawPlain(out, panel, lines, mean);
        }
        page.endFigure();
    }
}
