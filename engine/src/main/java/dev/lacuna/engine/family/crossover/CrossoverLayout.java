package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.outcome.Outcome;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Layout;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;

/**
 * Who had which treatment when, in a crossover trial. The trial's visits are then its periods times its measures,
 * period by period, and it has {@link Arms#none no arms}.
 *
 * @param measures one level, with an empty column name, if there is a single response
 * @param treatments the reference first
 * @param given by subject and period, an index into the treatments; -1 where no row says
 */
public record CrossoverLayout(Levels periods, Levels measures, Levels treatments, int[][] given) implements Layout {

    /** A column and its levels. The first is the baseline. */
    public record Levels(String column, List<String> labels) {
        public Levels {
            labels = List.copyOf(labels);
        }

        public int count() {
            return labels.size();
        }
    }

    public int period(int visit) {
        return visit / measures.count();
    }

    public int measure(int visit) {
        return visit % measures.count();
    }

    public Trial trial(List<String> subjects, Outcome outcome, List<Covariate> covariates) {
        return new Trial(subjects, visits(), Arms.none(subjects.size()), outcome, covariates, null, this);
    }

    @Override
    public List<String> listedVisits(Trial trial) {
        return periods.labels;
    }

    @Override
    public String treatmentColumn(Trial trial) {
        return treatments.column;
    }

    @Override
    public boolean isEstimatedByVisit() {
        return false;
    }

    @Override
    public List<Fault> checkSize(Trial trial, Limits limits) {
        var faults = new ArrayList<Fault>();
        limits.check(Limit.VISITS, Math.max(periods.count(), measures.count())).ifPresent(faults::add);
        limits.check(Limit.DESIGN_COLUMNS, treatments.count()).ifPresent(faults::add);
        for (Levels levels : List.of(periods, measures, treatments)) {
            limits.checkColumn(levels.column, levels.labels).ifPresent(faults::add);
        }
        return faults;
    }

    /** The labels of the trial's visits. */
    private List<String> visits() {
        return periods.labels.stream()
                .flatMap(period -> measures.labels.stream()
                        .map(measure -> measures.count() == 1 ? period : period + " " + measure))
                .toList();
    }
}
