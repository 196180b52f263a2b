package dev.lacuna.formats.results;

import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.results.Results;
import dev.lacuna.formats.Intake;
import dev.lacuna.formats.text.Decimals;
import dev.lacuna.formats.text.FaultList;
import dev.lacuna.formats.tree.JsonTree;
import dev.lacuna.formats.tree.Node;
import dev.lacuna.formats.tree.Section;
import dev.lacuna.formats.tree.Value;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;

/** The treatment effects and warnings, for a terminal. */
public final class ResultsTable {
    private ResultsTable() {}

    public static String render(Intake intake, Results results) {
        return render(ResultsJson.write(intake, results));
    }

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
        var out = new StringBuilder(TextTable.printable(title(results.get("fit").section(), plan))).append("\n\n");
        var contrasts = new ArrayList<Section>();
        for (Value item : results.get("estimates").items()) {
            Section estimate = item.section();
            if (!estimate.get("versus").isAbsent()) {
                contrasts.add(estimate);
            }
        }
        out.append(table(contrasts, plan.get("analysis").section()));
        for (Value warning : results.get("warnings").items()) {
            out.append(warningLine(text(warning.section(), "message")));
        }
        return out.toString();
    }

    static String warningLine(String message) {
        return "\nWarning: " + TextTable.printable(message) + "\n";
    }

    private static String title(Section fit, Section plan) {
        Optional<Integer> imputations =
                plan.get("inference").section().get("imputations").integer();
        String alternative = text(plan.get("analysis").section(), "alternative");
        return text(plan.get("data").section(), "outcome") + ": " + text(fit, "subjects") + " subjects, "
                + text(fit, "observed") + " observed values"
                + (imputations.isPresent() ? ", " + imputations.get() + " imputations" : "")
                + (alternative.equals("two-sided") ? "" : "; one-sided (" + alternative + ")");
    }

    private static String table(List<Section> contrasts, Section analysis) {
        BigDecimal level =
                BigDecimal.ONE.subtract(new BigDecimal(text(analysis, "alpha"))).movePointRight(2);
        String interval = level.stripTrailingZeros().toPlainString() + "% CI";
        var table = new TextTable(
                3, List.of("Scenario", "Visit", "Comparison", "Estimate", "SE", interval, "p", "MCSE", "FMI"));
        int decimals = decimals(contrasts);
        String previous = "";
        for (Section row : contrasts) {
            String scenario = text(row, "scenario");
            table.add(List.of(
                    scenario.equals(previous) ? "" : scenario,
                    text(row, "visit"),
                    text(row, "arm") + " vs " + text(row, "versus"),
                    fixed(row, "estimate", decimals, ""),
                    fixed(row, "se", decimals, ""),
                    "(" + fixed(row, "lower", decimals, "-Inf") + ", " + fixed(row, "upper", decimals, "Inf") + ")",
                    row.get("p").number().orElse(1.0) < 0.0001 ? "<0.0001" : fixed(row, "p", 4, ""),
                    fixed(row, "mcse", decimals, ""),
                    fixed(row, "fmi", 2, "")));
            previous = scenario;
        }
        return table.render();
    }

    /** Enough to show three digits of the smallest standard error, whatever the outcome's units. */
    private static int decimals(List<Section> contrasts) {
        int decimals = 0;
        for (Section row : contrasts) {
            double se = row.get("se").number().orElse(0.0);
            decimals = Math.max(decimals, se > 0 ? 2 - (int) Math.floor(StrictMath.log10(se)) : 2);
        }
        return Math.min(decimals, 15);
    }

    private static String fixed(Section row, String key, int decimals, String absent) {
        Optional<Double> value = row.get(key).number();
        return value.isPresent() ? Decimals.fixed(value.get(), decimals) : absent;
    }

    private static String text(Section section, String key) {
        return section.get(key).text().orElseThrow();
    }
}
