package dev.lacuna.simulation.design;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.lacuna.engine.simulate.Baseline;
import dev.lacuna.engine.simulate.Population;
import dev.lacuna.engine.simulate.Recording;
import dev.lacuna.engine.simulate.Subject;
import dev.lacuna.engine.text.Decimals;
import dev.lacuna.io.data.DataSpec;
import dev.lacuna.io.text.NumberText;
import dev.lacuna.simulation.keys.Timetable;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Writes simulated subjects as a long table, with the columns that the design's plan names. */
public final class TrialCsv {
    private TrialCsv() {}

    /** One outcome of one subject. */
    private record Cell(int number, Subject subject, int place) {}

    private record Column(String name, Function<Cell, String> text) {}

    public static byte[] write(StudyDesign design, List<Subject> subjects) {
        List<Column> columns = columns(design, Integer.toString(subjects.size()).length());
        var text = new StringWriter();
        // Not SafeCsv: the labels must read back as they are, and they are the design's own.
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            csv.writeRecord(columns.stream().map(Column::name).toList());
            for (int i = 0; i < subjects.size(); i++) {
                double[] outcomes = subjects.get(i).outcomes();
                for (int j = 0; j < outcomes.length; j++) {
                    // The first row keeps a subject who has no outcome, and a row that gives a treatment is needed too.
                    boolean givesTreatment =
                            design.layout().treatment(subjects.get(i).arm(), j).isPresent();
                    if (j == 0 || !Double.isNaN(outcomes[j]) || givesTreatment) {
                        var cell = new Cell(i + 1, subjects.get(i), j);
                        csv.writeRecord(columns.stream()
                                .map(column -> column.text.apply(cell))
                                .toList());
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static List<Column> columns(StudyDesign design, int digits) {
        DataSpec data = design.plan().data();
        Population population = design.population();
        Timetable layout = design.layout();
        var columns = new ArrayList<Column>();
        columns.add(new Column(data.subject(), cell -> id(cell.number, Math.max(3, digits))));
        if (data.arm() != null) {
            columns.add(new Column(
                    data.arm(),
                    cell -> layout.treatment(cell.subject.arm(), cell.place)
                            .orElse(population.arms().get(cell.subject.arm()).name())));
        }
        for (int k = 0; k < population.covariates().size(); k++) {
            columns.add(covariate(population.covariates().get(k), k));
        }
        columns.add(new Column(data.visit(), cell -> layout.visits().get(cell.place / layout.perVisit())));
        if (!layout.visits().stream().allMatch(Decimals::isNumber)) {
            addIfNew(
                    columns,
                    new Column(data.visit() + "N", cell -> Integer.toString(1 + cell.place / layout.perVisit())));
        }
        for (Timetable.Naming naming : layout.namings(data)) {
            columns.add(new Column(naming.column(), cell -> naming.text().apply(cell.place)));
        }
        columns.add(new Column(
                data.outcome(),
                cell -> outcome(population.recording(), cell.subject.outcomes()[cell.place])));
        for (DataSpec.Condition condition : data.where()) {
            addIfNew(
                    columns,
                    new Column(condition.column(), cell -> condition.labels().get(0)));
        }
        return columns;
    }

    private static void addIfNew(List<Column> columns, Column column) {
        if (columns.stream().noneMatch(other -> other.name.equalsIgnoreCase(column.name))) {
            columns.add(column);
        }
    }

    private static String id(int number, int digits) {
        String text = Integer.toString(number);
        return "SIM-" + "0".repeat(digits - text.length()) + text;
    }

    private static Column covariate(Baseline covariate, int k) {
        return new Column(
                covariate.name(),
                cell -> covariate instanceof Baseline.Factor factor
                        ? factor.levels().get((int) cell.subject.covariates()[k])
                        : NumberText.compact(cell.subject.covariates()[k]));
    }

    private static String outcome(Recording recording, double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        return recording instanceof Recording.Categories categories
                        && !categories.labels().isEmpty()
                ? categories.labels().get((int) value - categories.first())
                : NumberText.compact(value);
    }
}
