package dev.lacuna.io.imputed;

import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.run.CompletedData;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.io.intake.Intake;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Lays out the stacked data sets: our four columns, around the trial's own. */
final class OutputColumns {
    private OutputColumns() {}

    /** @param categories those of a binary or ordinal model; otherwise empty */
    static List<OutputColumn> of(Intake intake, List<String> categories) {
        List<String> scenarios =
                intake.plan().scenarios().stream().map(Scenario::name).toList();
        var columns = new ArrayList<>(List.of(
                OutputColumn.text("SCENARIO", "Scenario", scenarios, new ScenarioIndex(scenarios)),
                new OutputColumn(
                        "IMPNUM",
                        "Imputation number",
                        OutputColumn.Type.INTEGER,
                        List.of(),
                        (d, i, j) -> d.imputation()),
                OutputColumn.text(
                        "IMPFL", "Imputed value flag", List.of("N", "Y"), (d, i, j) -> d.isImputed(i, j) ? 1 : 0),
                OutputColumn.real("DELTA", "Delta applied", CompletedData::delta)));
        var names = new OutputNames(Integer.MAX_VALUE);
        columns.forEach(ours -> names.take(ours.name()));
        List<OutputColumn> theirs = ofTrial(intake, categories);
        List<String> unique =
                names.takeAll(theirs.stream().map(OutputColumn::name).toList(), name -> name);
        for (int k = 0; k < theirs.size(); k++) {
            columns.add(2 + k, theirs.get(k).named(unique.get(k)));
        }
        return columns;
    }

    private static List<OutputColumn> ofTrial(Intake intake, List<String> categories) {
        Trial trial = intake.trial();
        Arms arms = trial.arms();
        var columns = new ArrayList<>(List.of(
                OutputColumn.text(intake.data().subject(), "Subject", trial.subjects(), (d, i, j) -> i),
                OutputColumn.text(intake.data().visit(), "Visit", trial.visits(), (d, i, j) -> j)));
        if (!arms.isNone()) {
            columns.add(1, OutputColumn.text(arms.name(), "Arm", arms.levels(), (d, i, j) -> arms.ofSubject()[i]));
        }
        trial.covariates().forEach(covariate -> columns.add(of(covariate)));
        String outcome = trial.outcome().name();
        String label = "Outcome, observed or imputed";
        columns.add(
                categories.isEmpty()
                        ? OutputColumn.real(outcome, label, CompletedData::value)
                        : OutputColumn.text(outcome, label, categories, CompletedData::value));
        return columns;
    }

    private static OutputColumn of(Covariate covariate) {
        String label = "Covariate";
        if (covariate instanceof Covariate.Numeric numeric) {
            return OutputColumn.real(covariate.name(), label, (d, i, j) -> numeric.values()[i]);
        }
        if (covariate instanceof Covariate.Factor factor) {
            return OutputColumn.text(covariate.name(), label, factor.levels(), (d, i, j) -> factor.codes()[i]);
        }
        OutputColumn[] byVisit = ((Covariate.Varying) covariate)
                .byVisit().stream().map(OutputColumns::of).toArray(OutputColumn[]::new);
        OutputColumn.Values values = (d, i, j) -> byVisit[j].values().at(d, i, j);
        return new OutputColumn(
                covariate.name(), "Time-varying covariate", byVisit[0].type(), byVisit[0].levels(), values);
    }

    private static final class ScenarioIndex implements OutputColumn.Values {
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
