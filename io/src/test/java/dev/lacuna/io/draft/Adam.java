package dev.lacuna.io.draft;

import dev.lacuna.engine.input.Limits;
import dev.lacuna.io.Example;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.source.Uploads;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A made-up ADaM table of 40 subjects at weeks 2, 4 and 12, to which tests add rows. Every fifth subject leaves early. */
final class Adam {
    static final List<String> WEEKS = List.of("Week 2", "Week 4", "Week 12");

    private final List<Map<String, String>> rows = new ArrayList<>();
    private final List<List<Map<String, String>>> subjects = new ArrayList<>();

    Adam() {
        var random = new Random(3);
        for (int i = 0; i < 40; i++) {
            var own = new ArrayList<Map<String, String>>();
            String base = "" + (20 + random.nextInt(12));
            for (String week : WEEKS.subList(0, i % 5 == 0 ? 1 + i % 2 : 3)) {
                own.add(with(
                        Map.of(),
                        "USUBJID",
                        "S" + i,
                        "TRTP",
                        i % 2 == 0 ? "Placebo" : "Drug",
                        "AVISIT",
                        week,
                        "AVISITN",
                        week.substring(5),
                        "BASE",
                        base,
                        "CHG",
                        "" + Math.round(5 * random.nextGaussian())));
            }
            subjects.add(own);
            rows.addAll(own);
        }
    }

    /** A copy of a row with these columns and values. */
    static Map<String, String> with(Map<String, String> row, String... cells) {
        var copy = new LinkedHashMap<>(row);
        for (int k = 0; k < cells.length; k += 2) {
            copy.put(cells[k], cells[k + 1]);
        }
        return copy;
    }

    static int outcome(Map<String, String> row) {
        return Integer.parseInt(row.get("CHG"));
    }

    /** Adds a row that is made from each subject's first rows. */
    Adam addForEach(Function<List<Map<String, String>>, Map<String, String>> row) {
        subjects.forEach(own -> rows.add(row.apply(own)));
        return this;
    }

    Adam add(String... cells) {
        rows.add(with(Map.of(), cells));
        return this;
    }

    Adam replaceEach(Function<Map<String, String>, List<Map<String, String>>> by) {
        List<Map<String, String>> replaced =
                rows.stream().flatMap(row -> by.apply(row).stream()).toList();
        rows.clear();
        rows.addAll(replaced);
        return this;
    }

    /** With its rows in no order. */
    String csv() {
        var columns = new LinkedHashSet<String>();
        rows.forEach(row -> columns.addAll(row.keySet()));
        var lines = new ArrayList<String>();
        for (Map<String, String> row : rows) {
            lines.add(
                    columns.stream().map(column -> row.getOrDefault(column, "")).collect(Collectors.joining(",")));
        }
        Collections.shuffle(lines, new Random(4));
        return String.join(",", columns) + "\n" + String.join("\n", lines);
    }

    PlanDraft.Draft draft() {
        return PlanDraft.of(Example.source("t.csv", csv()), "t.csv", null, Limits.DEFAULT);
    }

    /** What its draft reads. */
    Intake read() {
        return Intake.read(
                Example.source("plan.yaml", draft().text()),
                spec -> new Uploads(Example.source("t.csv", csv())),
                Limits.DEFAULT);
    }
}
