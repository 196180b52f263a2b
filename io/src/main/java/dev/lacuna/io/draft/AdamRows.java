package dev.lacuna.io.draft;

import dev.lacuna.engine.text.Words;
import dev.lacuna.io.data.Column;
import dev.lacuna.io.data.DerivedRows;
import dev.lacuna.io.data.Differences;
import dev.lacuna.io.table.Rows;
import dev.lacuna.io.table.TableFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The conditions that leave one observed row for each subject and visit of an ADaM table, found one after another. */
final class AdamRows {
    /** A way to choose rows must leave at least this share of the visits that the fullest way does. */
    private static final double LEAST_COVER = 2.0 / 3;

    /** Fewer duplicates than this share of the visits are slips, for the user to look at. */
    private static final double SYSTEMATIC = 0.1;

    private static final int MOST_FURTHER_CONDITIONS = 3;

    private record Condition(Profile column, List<String> labels, String why) {
        boolean keeps(Rows rows) {
            return labels.contains(rows.label(column.index()));
        }
    }

    private final TableFile file;
    private final List<Condition> conditions = new ArrayList<>();
    private final List<String> cautions = new ArrayList<>();
    private Survey survey;

    /** Chooses the parameter, and the rows that are flagged for analysis. */
    AdamRows(TableFile file) {
        this.file = file;
        survey = Survey.of(file, rows -> true);
        survey.named(column -> column.levels().size() > 1, "PARAMCD", "[A-Z]{2}TESTCD")
                .ifPresent(this::chooseParameter);
        survey.named(column -> column.count("Y") > 0, "ANL01FL")
                .ifPresent(column -> add(new Condition(column, List.of("Y"), "guess: the rows flagged for analysis")));
    }

    /** Of the rows that are kept so far. */
    Survey survey() {
        return survey;
    }

    List<String> cautions() {
        return List.copyOf(cautions);
    }

    boolean keeps(Rows rows) {
        return conditions.stream().allMatch(condition -> condition.keeps(rows));
    }

    /**
     * Chooses among derived rows, and among time points or whatever else gives a subject several rows at a visit.
     *
     * @param occasion the columns that should leave one row, with the subject
     */
    void chooseOneRowForEach(List<Profile> occasion, Profile outcome) {
        survey.named(column -> true, "DTYPE").ifPresent(column -> chooseDerivation(column, occasion, outcome));
        for (int round = 0; round < MOST_FURTHER_CONDITIONS; round++) {
            Crowding rows = Crowding.of(file, this::keeps, survey.subject(), occasion, outcome);
            if (rows.surplus() <= SYSTEMATIC * rows.occasions()) {
                return;
            }
            Optional<Column> apart = Differences.of(file, rows.pairs(), List.of(outcome.name()))
                    .best(rows.pairs().size());
            if (apart.isEmpty()) {
                return;
            }
            chooseLevel(survey.columns().get(apart.get().index()));
        }
    }

    /** As YAML, with a last condition on the visits unless there are none. */
    void write(Yaml yaml, Optional<Visits.Kept> visits) {
        var all = new ArrayList<>(conditions);
        visits.ifPresent(kept ->
                all.add(new Condition(kept.column(), kept.labels(), "guess: not the subjects who were only screened")));
        if (!all.isEmpty()) {
            yaml.line("  where:");
        }
        for (Condition condition : all) {
            List<String> labels = condition.labels.stream()
                    .map(label -> label.isEmpty() ? "null" : Yaml.scalar(label))
                    .toList();
            String value = labels.size() == 1 ? labels.get(0) : "[" + String.join(", ", labels) + "]";
            yaml.line("    " + Yaml.scalar(condition.column.name()) + ": " + value, condition.why);
        }
    }

    private void add(Condition condition) {
        conditions.add(condition);
        survey = Survey.of(file, this::keeps);
    }

    private void chooseParameter(Profile column) {
        Optional<String> total = TotalScore.among(file, survey, column);
        String why =
                "guess: the " + (total.isPresent() ? "total" : "commonest") + " among " + Words.list(column.levels());
        add(new Condition(column, List.of(total.orElse(column.commonestLevel())), why));
    }

    private void chooseLevel(Profile column) {
        if (column.isNamed("PARAM|.*TEST|item|question|scale|measure|variable")) {
            chooseParameter(column);
            return;
        }
        String level = column.missing() > column.count(column.commonestLevel()) ? "" : column.commonestLevel();
        String why = "guess: a visit has several rows, which differ in this. It holds " + Words.list(column.levels());
        add(new Condition(column, List.of(level), why));
    }

    /** Observed rows, unless those are several readings whose averages are there too. */
    private void chooseDerivation(Profile column, List<Profile> occasion, Profile outcome) {
        List<String> averages =
                column.levels().stream().filter(DerivedRows::isAverage).limit(1).toList();
        var observed = new Condition(column, List.of(""), "guess: observed rows only, none carried forward or derived");
        if (averages.isEmpty()) {
            if (column.missing() > 0) {
                add(observed);
            }
            return;
        }
        var both = new Condition(
                column, List.of("", averages.get(0)), "guess: single readings and averages, but none carried forward");
        var ways = new LinkedHashMap<Condition, Crowding>();
        for (Condition way :
                List.of(observed, new Condition(column, averages, "guess: the average of a visit's readings"), both)) {
            ways.put(
                    way,
                    Crowding.of(file, rows -> keeps(rows) && way.keeps(rows), survey.subject(), occasion, outcome));
        }
        int all = Objects.requireNonNull(ways.get(both)).occasions();
        Map.Entry<Condition, Crowding> best = ways.entrySet().stream()
                .filter(way -> way.getValue().occasions() >= LEAST_COVER * all)
                .min(Comparator.comparingDouble((Map.Entry<Condition, Crowding> way) ->
                                way.getValue().surplusOfEach())
                        .thenComparingInt(way -> -way.getValue().occasions()))
                .orElseThrow();
        int lost = all - best.getValue().occasions();
        if (lost > 0) {
            cautions.add("data.where loses the outcomes of visits that have no row with the chosen " + column.name()
                    + ": at least " + lost + ". Flag one row for each visit in the data, and choose by that flag.");
        }
        if (best.getValue().surplus() > 0 && best.getKey().equals(observed)) {
            cautions.add(
                    "Some visits have several readings and their average, and others only one reading. Flag one row for each visit in the data, and choose by that flag.");
        }
        add(best.getKey());
    }
}
