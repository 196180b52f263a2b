package dev.lacuna.simulation;

import dev.lacuna.engine.run.CompleteAnalysis;
import dev.lacuna.engine.simulate.Measure;
import dev.lacuna.engine.text.Spelling;
import dev.lacuna.io.plan.PlanWriter;
import dev.lacuna.io.results.ProductVersion;
import dev.lacuna.io.text.NumberText;
import dev.lacuna.io.text.SafeCsv;
import dev.lacuna.io.tree.Json;
import dev.lacuna.simulation.design.StudyDesign;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** Writes simulation.json and simulation.csv, at full precision. */
public final class SimulationFiles {
    private static final int VERSION = 1;
    private static final String ERROR = "Mcse";
    private static final List<String> LABELS = List.of("scenario", "visit", "kind", "arm", "versus");

    private SimulationFiles() {}

    public static byte[] json(StudyDesign design, Characteristics found) {
        return Json.document(json -> {
            json.startObject();
            json.put("version", VERSION);
            json.key("estimates").startList();
            for (Characteristics.Row row : found.estimates()) {
                estimate(json, row);
            }
            json.endList();
            tests(json.key("tests"), found.tests());
            counts(json.key("replicates"), found.counts());
            dropout(json.key("dropout"), found.dropout());
            json.key("provenance").startObject();
            json.put("productVersion", ProductVersion.get());
            json.put("design", design.text());
            PlanWriter.write(json.key("plan"), design.echoedPlan());
            json.endObject();
            json.endObject();
        });
    }

    public static byte[] csv(Characteristics found) {
        var header = new ArrayList<>(List.of("subjects"));
        header.addAll(LABELS);
        for (Figure figure : Figure.values()) {
            Collections.addAll(header, figure.key(), figure.key() + ERROR);
        }
        var rows = new ArrayList<List<String>>(List.of(header));
        for (Characteristics.Row row : found.estimates()) {
            var cells = new ArrayList<>(List.of(Integer.toString(row.subjects())));
            cells.addAll(labels(row));
            for (Figure figure : Figure.values()) {
                Collections.addAll(
                        cells, cell(figure.of(row).value()), cell(figure.of(row).mcse()));
            }
            rows.add(cells);
        }
        return SafeCsv.write(rows);
    }

    private static String cell(double value) {
        return Double.isFinite(value) ? NumberText.shortest(value) : "";
    }

    private static List<String> labels(Characteristics.Row row) {
        CompleteAnalysis.Target of = row.quantity();
        return List.of(
                row.scenario(),
                of.visit(),
                Spelling.camel(of.kind()),
                of.arm(),
                Objects.requireNonNullElse(of.versus(), ""));
    }

    private static void estimate(Json json, Characteristics.Row row) throws IOException {
        json.startObject();
        json.put("subjects", row.subjects());
        List<String> labels = labels(row);
        for (int k = 0; k < LABELS.size(); k++) {
            json.key(LABELS.get(k)).text(labels.get(k).isEmpty() ? null : labels.get(k));
        }
        for (Figure figure : Figure.values()) {
            measure(json, figure.key(), figure.of(row));
        }
        json.endObject();
    }

    private static void tests(Json json, List<Characteristics.Test> tests) throws IOException {
        json.startList();
        for (Characteristics.Test test : tests) {
            json.startObject();
            json.put("subjects", test.subjects());
            json.put("name", test.name());
            measure(json, "rejection", test.rejection());
            measure(json, "rejectionUnderNull", test.rejectionUnderNull());
            json.endObject();
        }
        json.endList();
    }

    private static void counts(Json json, List<Characteristics.Count> counts) throws IOException {
        json.startList();
        for (Characteristics.Count count : counts) {
            json.startObject();
            json.put("subjects", count.subjects());
            json.put("underNull", count.underNull());
            json.put("analysed", count.analysed());
            json.put("failed", count.failed());
            json.put("unconverged", count.unconverged());
            json.endObject();
        }
        json.endList();
    }

    private static void dropout(Json json, List<Characteristics.Leavers> dropout) throws IOException {
        json.startList();
        for (Characteristics.Leavers leavers : dropout) {
            json.startObject();
            json.put("arm", leavers.arm());
            measure(json, "share", leavers.share());
            json.endObject();
        }
        json.endList();
    }

    private static void measure(Json json, String key, Measure measure) throws IOException {
        json.put(key, measure.value());
        json.put(key + ERROR, measure.mcse());
    }
}
