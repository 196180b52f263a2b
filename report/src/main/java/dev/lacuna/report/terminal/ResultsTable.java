package dev.lacuna.report.terminal;

import dev.lacuna.engine.analysis.AnalysisModel;
import dev.lacuna.engine.catalogue.Components;
import dev.lacuna.engine.family.ModelFamily;
import dev.lacuna.engine.input.FaultList;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.key.Node;
import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Scales;
import dev.lacuna.engine.text.Decimals;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.text.Spelling;
import dev.lacuna.io.tree.JsonTree;
import dev.lacuna.report.markup.TextTable;
import dev.lacuna.report.section.TestNames;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;

/** The method, treatment effects, tipping points, tests, fit and warnings, for a terminal. */
public final class ResultsTable {
    private static final int MOST_DECIMALS = 15;
    private static final int UNITLESS_DECIMALS = 3;

    private ResultsTable() {}

    /** @throws IllegalArgumentException if these are not the bytes of a results.json */
    public static String render(byte[] resultsJson) {
        try {
            Node root = JsonTree.parse(new String(resultsJson, StandardCharsets.UTF_8), Limits.DEFAULT);
            return render(Value.root(root, new FaultList("results.json")).section());
        } catch (RefusedException | NoSuchElementException e) {
            throw new IllegalArgumentException("This is not a results.json", e);
        }
    }

    private static String render(Section results) {
        Section plan = results.get("provenance").section().get("plan").section();
        Section analysis = plan.get("analysis").section();
        Section fit = results.get("fit").section();
        List<Section> estimates =
                results.get("estimates").items().stream().map(Value::section).toList();
        var out = new StringBuilder(Labels.printable(title(fit, plan))).append('\n');
        out.append(Labels.printable(MethodLine.of(plan.get("inference").section(), fit, estimates)))
                .append('\n');
        ModelFamily family = family(plan);
        boolean hasEffects = false;
        for (Scales.Effect effect : effects(analysis)) {
            List<Section> rows = ofKind(estimates, effect.kind());
            if (!rows.isEmpty()) {
                hasEffects = true;
                out.append('\n').append(effect.heading().isEmpty() ? "" : effect.heading() + "\n");
                out.append(table(rows, plan, family, effect.hasUnits() ? MOST_DECIMALS : UNITLESS_DECIMALS));
            }
        }
        out.append(ratios(estimates, analysis));
        if (!hasEffects) {
            out.append('\n').append(keyParameters(results.get("parameters").items(), family, analysis));
        }
        List<Value> points = results.get("tippingPoints").items();
        out.append(points.isEmpty() ? "" : "\nTipping points\n");
        for (Value point : points) {
            out.append(Labels.printable(tippingLine(point.section()))).append('\n');
        }
        out.append(tests(results.get("tests").items(), family)).append(criteria(fit));
        for (Value warning : results.get("warnings").items()) {
            out.append(warningLine(text(warning.section(), "message")));
        }
        return out.toString();
    }

    /** One from a later version, on a server, is shown as the default is. */
    private static ModelFamily family(Section plan) {
        List<ModelFamily> families = Components.ALL.families();
        return Components.named(families, text(plan.get("model").section(), "family"))
                .orElse(families.get(0));
    }

    /** Those of the analysis. Without one, or with one from a later version, each kind is headed by its own name. */
    private static List<Scales.Effect> effects(Section analysis) {
        Optional<String> name = analysis.get("model").text();
        Optional<AnalysisModel> model = name.flatMap(stated -> Components.named(Components.ALL.analyses(), stated));
        if (model.isPresent()) {
            return model.get().scales("the outcome", true).effects();
        }
        return Stream.of(Estimate.Kind.values())
                .filter(kind -> kind != Estimate.Kind.MEAN)
                .map(kind -> new Scales.Effect(
                        kind,
                        kind.title(),
                        name.map(stated -> kind.title() + ", by " + Labels.printable(stated))
                                .orElse(""),
                        true))
                .toList();
    }

    static String warningLine(String message) {
        return "\nWarning: " + Labels.printable(message) + "\n";
    }

    private static String title(Section fit, Section plan) {
        Section analysis = plan.get("analysis").section();
        String alternative = text(analysis, "alternative");
        boolean isLogged = plan.get("model").section().get("transform").is("log");
        // A wide table has no one column for it.
        String outcome = plan.get("data").section().get("outcome").text().orElse("Outcome");
        return outcome + ": " + text(fit, "subjects") + " subjects, "
                + text(fit, "observed") + " observed values"
                + (isLogged ? "; estimates on the log scale" : "")
                + (alternative.equals("two-sided") ? "" : "; one-sided (" + alternative + ")")
                + analysis.get("weights")
                        .text()
                        .map(column -> "; weighted by " + column)
                        .orElse("")
                + analysis.get("standardErrors")
                        .text()
                        .filter(errors -> !errors.equals("model"))
                        .map(errors -> "; " + errors + " sandwich")
                        .orElse("")
                + analysis.get("margin")
                        .number()
                        .map(margin -> "; differences are tested against a margin of " + Prose.margin(margin, isLogged))
                        .orElse("");
    }

    private static List<Section> ofKind(List<Section> estimates, Estimate.Kind kind) {
        String name = Spelling.camel(kind);
        return estimates.stream().filter(row -> row.get("kind").is(name)).toList();
    }

    private static String level(Section analysis) {
        return Numbers.level(analysis.get("alpha").number().orElseThrow());
    }

    private static String table(List<Section> contrasts, Section plan, ModelFamily family, int mostDecimals) {
        String interval = level(plan.get("analysis").section()) + " CI";
        boolean byVisit = family.isEstimatedByVisit();
        boolean namesScenarios = byVisit || plan.get("scenarios").items().size() > 1;
        var table = new TextTable(
                3, List.of("Scenario", "Visit", "Comparison", "Estimate", "SE", interval, "p", "MCSE", "FMI"));
        int decimals = 0;
        for (Section row : contrasts) {
            decimals = Math.max(
                    decimals,
                    Math.min(mostDecimals, decimals(row.get("se").number().orElse(0.0))));
        }
        String previous = "";
        for (Section row : contrasts) {
            String scenario = text(row, "scenario");
            table.add(List.of(
                    namesScenarios && !scenario.equals(previous) ? scenario : "",
                    byVisit ? text(row, "visit") : "",
                    comparison(row),
                    fixed(row, "estimate", decimals, ""),
                    fixed(row, "se", decimals, ""),
                    interval(row, decimals),
                    p(row),
                    fixed(row, "mcse", decimals, ""),
                    fixed(row, "fmi", 2, "")));
            previous = scenario;
        }
        return table.render();
    }

    /** A comparison's ratio is the same under every scenario that has one, so it is shown once. */
    private static String ratios(List<Section> estimates, Section analysis) {
        var table = new TextTable(1, List.of("Comparison", "Ratio of geometric means", level(analysis) + " CI"));
        var shown = new HashSet<String>();
        for (Section row : estimates) {
            if (!row.get("ratio").isAbsent() && shown.add(comparison(row))) {
                int decimals = Math.min(
                        MOST_DECIMALS,
                        Numbers.ratioDecimals(row.get("ratio").number().orElse(1.0)));
                table.add(List.of(
                        comparison(row),
                        fixed(row, "ratio", decimals, ""),
                        "(" + fixed(row, "ratioLower", decimals, "0") + ", " + fixed(row, "ratioUpper", decimals, "Inf")
                                + ")"));
            }
        }
        return shown.isEmpty() ? "" : "\n" + table.render();
    }

    /** What a study with no arms is run for. */
    private static String keyParameters(List<Value> parameters, ModelFamily family, Section analysis) {
        var table = new TextTable(1, List.of("Parameter", "Mean", "SD", level(analysis) + " credible interval"));
        for (Value parameter : parameters) {
            Section row = parameter.section();
            if (family.keyParameters().contains(text(row, "name"))) {
                int decimals = decimals(row.get("se").number().orElse(0.0));
                table.add(List.of(
                        text(row, "name") + row.get("index").list(Value::text).orElseThrow(),
                        fixed(row, "estimate", decimals, ""),
                        fixed(row, "se", decimals, ""),
                        interval(row, decimals)));
            }
        }
        return table.render();
    }

    private static String tests(List<Value> tests, ModelFamily family) {
        var table = new TextTable(1, List.of("Test of", "Chi-square", "df", "p"));
        for (Value test : tests) {
            Section row = test.section();
            table.add(List.of(
                    TestNames.of(text(row, "name"), family), fixed(row, "statistic", 2, ""), text(row, "df"), p(row)));
        }
        String heading = family.sourceOfTests().map(source -> source + "\n").orElse("");
        return tests.isEmpty() ? "" : "\n" + heading + table.render();
    }

    private static String criteria(Section fit) {
        var criteria = new ArrayList<String>();
        for (String key : List.of("aic", "bic", "dic")) {
            if (!fit.get(key).isAbsent()) {
                criteria.add(key.toUpperCase(Locale.ROOT) + " " + fixed(fit, key, 1, ""));
            }
        }
        return criteria.isEmpty() ? "" : "\n" + String.join(", ", criteria) + "\n";
    }

    private static String interval(Section row, int decimals) {
        return "(" + fixed(row, "lower", decimals, "-Inf") + ", " + fixed(row, "upper", decimals, "Inf") + ")";
    }

    private static String p(Section row) {
        return Numbers.p(row.get("p").number().orElse(Double.NaN));
    }

    private static String tippingLine(Section point) {
        String state = point.get("significant").is("true") ? "significant" : "not significant";
        String start = text(point, "scenario") + ", visit " + text(point, "visit") + ", " + comparison(point) + ": ";
        // An earlier version's results have no count.
        Optional<String> moved = point.get("moved").text();
        if (moved.equals(Optional.of("0"))) {
            return start + state + ", and no imputed value in " + text(point, "arm") + " can be moved.";
        }
        String end = " in " + text(point, "arm")
                + moved.map(count -> ", which moves " + count + " of its values")
                        .orElse("") + ".";
        Optional<Double> delta = point.get("delta").number();
        if (delta.isEmpty()) {
            return start + state + ", and does not tip with a delta" + end;
        }
        int decimals = decimals(Math.abs(delta.get()));
        String error = fixed(point, "mcse", decimals + 1, "");
        return start + state + " until a further delta of " + Decimals.fixed(delta.get(), decimals)
                + (error.isEmpty() ? "" : " (MCSE " + error + ")") + end;
    }

    private static String comparison(Section row) {
        return text(row, "arm") + " vs " + text(row, "versus");
    }

    /** Enough to show three digits of this size, whatever the outcome's units. */
    private static int decimals(double size) {
        return size > 0 ? Math.max(0, Math.min(MOST_DECIMALS, Numbers.threeDigits(size))) : 2;
    }

    private static String fixed(Section row, String key, int decimals, String absent) {
        Optional<Double> value = row.get(key).number();
        return value.isPresent() ? Decimals.fixed(value.get(), decimals) : absent;
    }

    private static String text(Section section, String key) {
        return section.get(key).text().orElseThrow();
    }
}
