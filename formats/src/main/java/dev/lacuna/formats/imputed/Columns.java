package dev.lacuna.formats.imputed;

import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.run.CompletedData;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.formats.Intake;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Lays out the stacked data sets: our four columns, around the trial's own. */
final class Columns {
    private Columns() {}

    /** @param categories those of a binary or ordinal model; otherwise empty */
    static List<Column> of(Intake intake, List<String> categories) {
        List<String> scenarios =
                intake.plan().scenarios().stream().map(Scenario::name).toList();
        var columns = new ArrayList<>(List.of(
                Column.text("SCENARIO", "Scenario", scenarios, new ScenarioIndex(scenarios)),
                new Column("IMPNUM", "Imputation number", Column.Type.INTEGER, List.of(), (d, i, j) -> d.imputation()),
                Column.text("IMPFL", "Imputed value flag", List.of("N", "Y"), (d, i, j) -> d.isImputed(i, j) ? 1 : 0),
                Column.real("DELTA", "Delta applied", CompletedData::delta)));
        var names = new Names(Integer.MAX_VALUE);
        columns.forEach(ours -> names.take(ours.name()));
        List<Column> theirs = ofTrial(intake, categories);
        List<String> unique = names.takeAll(theirs.stream().map(Column::name).toList(), name -> name);
        for (int k = 0; k < theirs.size(); k++) {
            columns.add(2 + k, theirs.get(k).named(unique.get(k)));
        }
        return columns;
    }

    private static List<Column> ofTrial(Intake intake, List<String> categories) {
        Trial trial = intake.trial();
        Arms arms = trial.arms();
        var columns = new ArrayList<>(List.of(
                Column.text(intake.data().subject(), "Subject", trial.subjects(), (d, i, j) -> i),
                Column.text(intake.data().visit(), "Visit", trial.visits(), (d, i, j) -> j)));
        if (!arms.isNone()) {
            columns.add(1, Column.text(arms.name(), "Arm", arms.levels(), (d, i, j) -> arms.ofSubject()[i]));
        }
        trial.covariates().forEach(covariate -> columns.add(of(covariate)));
        String outcome = trial.outcome().name();
        String label = "Outcome, observed or imputed";
        columns.add(
                categories.isEmpty()
                        ? Column.real(outcome, label, CompletedData::value)
                        : Column.text(outcome, label, categories, CompletedData::value));
        return columns;
    }

    private static Column of(Covariate covariate) {
        String label = "Covariate";
        if (covariate instanceof Covariate.Numeric numeric) {
            return Column.real(covariate.name(), label, (d, i, j) -> numeric.values()[i]);
        }
        if (covariate instanceof Covariate.Factor factor) {
            return Column.text(covariate.name(), label, factor.levels(), (d, i, j) -> factor.codes()[i]);
        }
        Column[] byVisit = ((Covariate.Varying) covariate)
                .byVisit().stream().map(Columns::of).toArray(Column[]::new);
        Column.Values values = (d, i, j) -> byVisit[j].values().at(d, i, j);
        return new Column(covariate.name(), "Time-varying covariate", byVisit[0].type(), byVisit[0].levels(), values);
    }

    private static final class ScenarioIndex implements Column.Values {
        private final Map<String, Integer> indexes = new HashMap<>();

        ScenarioIndex(List<String> scenarios) {
            scenarios.forEach(name -> indexes.put(name, indexes.size()));
        }

        @Override
        public double at(CompletedData data, int subject, int visit) {
            return Objects.requireNonNull(indexes.get(data.scenario()));
        }
    }
}
