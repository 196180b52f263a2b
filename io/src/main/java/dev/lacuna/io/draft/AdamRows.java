package dev.lacuna.io.draft;

import dev.lacuna.engine.text.Words;
import dev.lacuna.io.table.Rows;
import java.util.ArrayList;
import java.util.List;

/** The conditions that leave one observed row for each subject and visit of an ADaM table. */
final class AdamRows {
    private record Condition(Profile column, String label, String why) {}

    private final List<Condition> conditions = new ArrayList<>();

    AdamRows(Survey all) {
        all.named(column -> column.levels().size() > 1, "PARAMCD").ifPresent(column -> {
            String why = "guess: the commonest of " + Words.list(column.levels());
            conditions.add(new Condition(column, column.commonestLevel(), why));
        });
        all.named(column -> column.count("Y") > 0, "ANL01FL")
                .ifPresent(
                        column -> conditions.add(new Condition(column, "Y", "guess: the rows flagged for analysis")));
        all.named(column -> !column.isComplete(), "DTYPE")
                .ifPresent(column -> conditions.add(
                        new Condition(column, "", "guess: observed rows only, none carried forward or derived")));
    }

    boolean isEmpty() {
        return conditions.isEmpty();
    }

    boolean keeps(Rows rows) {
        return conditions.stream()
                .allMatch(condition -> rows.label(condition.column().index()).equals(condition.label()));
    }

    void write(Yaml yaml) {
        if (!isEmpty()) {
            yaml.line("  where:");
        }
        for (Condition condition : conditions) {
            String value = condition.label().isEmpty() ? "null" : Yaml.scalar(condition.label());
            yaml.line("    " + Yaml.scalar(condition.column().name()) + ": " + value, condition.why());
        }
    }
}
