package dev.lacuna.simulation;

import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.run.CompleteAnalysis;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.report.plot.Range;
import dev.lacuna.simulation.design.StudyDesign;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One quantity's rows, by scenario and then size, as a reader sees them. */
record Comparison(Map<String, List<Characteristics.Row>> byScenario) {
    private static final List<Figure> SHOWN =
            Stream.of(Figure.values()).filter(figure -> figure != Figure.TRUTH).toList();
    static final List<String> HEADER = Stream.concat(
                    Stream.of("Subjects"), SHOWN.stream().map(Figure::title))
            .toList();

    static List<Comparison> atLastVisit(Characteristics found) {
        String last =
                found.estimates().get(found.estimates().size() - 1).quantity().visit();
        return found.estimates().stream()
                .filter(row -> row.quantity().visit().equals(last))
                .collect(Collectors.groupingBy(
                        Characteristics.Row::quantity,
                        LinkedHashMap::new,
                        Collectors.groupingBy(Characteristics.Row::scenario, LinkedHashMap::new, Collectors.toList())))
                .values()
                .stream()
                .map(Comparison::new)
                .toList();
    }

    List<Characteristics.Row> rows() {
        return byScenario.values().stream().flatMap(List::stream).toList();
    }

    String title(StudyDesign design) {
        CompleteAnalysis.Target of = rows().get(0).quantity();
        String name = of.kind().title();
        if (of.versus() != null) {
            name = of.kind() == Estimate.Kind.DIFFERENCE
                    ? of.arm() + " minus " + of.versus()
                    : name + ", " + of.arm() + " against " + of.versus();
        }
        return name + (design.layout().isEstimatedByVisit() ? " at " + of.visit() : "");
    }

    String truth() {
        return Numbers.fixed(rows().get(0).truth().value(), decimals());
    }

    List<String> cells(Characteristics.Row row) {
        var cells = new ArrayList<>(List.of(Numbers.count(row.subjects())));
        for (Figure figure : SHOWN) {
            cells.add(
                    figure.isShare()
                            ? Summary.percent(figure.of(row))
                            : Summary.withError(figure.of(row), 1, decimals()));
        }
        return cells;
    }

    /** Those that the most precise bias earns. */
    private int decimals() {
        var errors = new Range();
        rows().forEach(row -> errors.add(row.bias().mcse()));
        return Numbers.decimalsFor(errors.least()) - 1;
    }
}
