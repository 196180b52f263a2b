package dev.lacuna.engine.trial;

import java.util.List;

/**
 * Who had which treatment when, in a crossover trial. The trial's visits are then its periods times its measures,
 * period by period, and it has {@link Arms#none no arms}.
 *
 * @param measures one level, with an empty column name, if there is a single response
 * @param treatments the reference first
 * @param given by subject and period, an index into the treatments; -1 where no row says
 */
public record Crossover(Levels periods, Levels measures, Levels treatments, int[][] given) {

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

    /** The labels of the trial's visits. */
    public List<String> visits() {
        return periods.labels.stream()
                .flatMap(period -> measures.labels.stream()
                        .map(measure -> measures.count() == 1 ? period : period + " " + measure))
                .toList();
    }
}
