package dev.lacuna.io.results;

import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Results;
import dev.lacuna.io.text.NumberText;
import dev.lacuna.io.text.SafeCsv;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Writes results.csv: one estimate a row, with the fields of results.json. */
public final class ResultsCsv {
    private ResultsCsv() {}

    public static byte[] write(Results results) {
        var rows = new ArrayList<List<String>>();
        for (Estimate estimate : results.estimates()) {
            List<EstimateField> fields = EstimateField.of(estimate, results.description());
            if (rows.isEmpty()) {
                rows.add(fields.stream().map(EstimateField::name).toList());
            }
            rows.add(fields.stream().map(ResultsCsv::cell).toList());
        }
        return SafeCsv.write(rows);
    }

    private static String cell(EstimateField field) {
        if (field instanceof EstimateField.Label label) {
            return Objects.requireNonNullElse(label.text(), "");
        }
        double value = ((EstimateField.Figure) field).value();
        return Double.isFinite(value) ? NumberText.shortest(value) : "";
    }
}
