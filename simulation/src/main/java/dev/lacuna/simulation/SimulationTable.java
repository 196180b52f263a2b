package dev.lacuna.simulation;

import dev.lacuna.engine.text.Labels;
import dev.lacuna.report.markup.TextTable;
import dev.lacuna.simulation.design.StudyDesign;
import java.util.List;
import java.util.stream.Stream;

/** The operating characteristics at the last visit, for a terminal. */
public final class SimulationTable {
    private SimulationTable() {}

    public static String render(StudyDesign design, Characteristics found) {
        var out = new StringBuilder(line(Summary.size(design, found) + " Monte Carlo errors are in brackets."));
        for (Comparison comparison : Comparison.atLastVisit(found)) {
            out.append('\n').append(line(comparison.title(design) + ": truly " + comparison.truth()));
            var table = new TextTable(1, after("Scenario", Comparison.HEADER));
            comparison.rows().forEach(row -> table.add(after(row.scenario(), comparison.cells(row))));
            out.append(table.render());
        }
        if (!found.tests().isEmpty()) {
            var table = new TextTable(1, Summary.TEST_HEADER);
            Summary.tests(found).forEach(table::add);
            out.append('\n').append(table.render());
        }
        for (String warning : Summary.warnings(design, found)) {
            out.append('\n').append(line("Warning: " + warning));
        }
        return out.toString().replace('−', '-');
    }

    /** Why the first failure of each size failed; empty if there was none. */
    public static String failures(Characteristics found) {
        var out = new StringBuilder();
        for (Characteristics.Count count : found.counts()) {
            Characteristics.Failure first = count.firstFailure();
            if (first != null) {
                out.append(line(Summary.which(count) + ", replicate " + first.replicate() + " was the first to fail: "
                        + first.cause()));
            }
        }
        return out.toString();
    }

    private static String line(String text) {
        return Labels.printable(text) + "\n";
    }

    private static List<String> after(String first, List<String> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }
}
