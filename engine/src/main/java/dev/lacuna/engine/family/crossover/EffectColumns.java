package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The model y = intercept + period + treatment + measure + b_k + e, as columns of indicators. A value is planned if its
 * period's treatment is known; subjects with no observed value are left out.
 */
final class EffectColumns {
    private final CrossoverLayout trial;
    private final List<Effect> effects = new ArrayList<>();
    private final List<String> terms = new ArrayList<>(List.of(Design.INTERCEPT));

    /** By subject and planned value: the columns that are 1. */
    final int[][][] columns;

    /** By subject and planned value, less {@link #centre}; NaN where missing. */
    final double[][] values;

    final double centre;

    /**
     * A factor's place in the model.
     *
     * @param test the name of its test
     * @param first the column of its second level
     */
    record Effect(String test, CrossoverLayout.Levels levels, int first) {
        /** The weights of one level less another. */
        double[] contrast(int level, int versus, int width) {
            var weights = new double[width];
            for (int l = 1; l < levels.count(); l++) {
                weights[first + l - 1] = (l == level ? 1 : 0) - (l == versus ? 1 : 0);
            }
            return weights;
        }
    }

    /** @param without the test whose effect is left out, if any */
    EffectColumns(Trial whole, @Nullable String without) {
        trial = (CrossoverLayout) whole.layout();
        add("period", trial.periods(), without);
        add("measure", trial.measures(), without);
        add("treatment", trial.treatments(), without);
        centre = Matrices.sum(whole.grid().means()) / whole.visitCount();
        int[] seen = IntStream.range(0, whole.subjectCount())
                .filter(i -> whole.outcome().visitsBeforeDropout(i) > 0)
                .toArray();
        var shared = new int[whole.visitCount()][trial.treatments().count()][];
        for (int j = 0; j < shared.length; j++) {
            for (int treatment = 0; treatment < shared[j].length; treatment++) {
                shared[j][treatment] = columnsOf(j, treatment);
            }
        }
        columns = new int[seen.length][][];
        values = new double[seen.length][];
        for (int k = 0; k < seen.length; k++) {
            int[] given = trial.given()[seen[k]];
            double[] y = whole.grid().values()[seen[k]];
            int planned = 0;
            columns[k] = new int[y.length][];
            values[k] = new double[y.length];
            for (int j = 0; j < y.length; j++) {
                int treatment = given[trial.period(j)];
                if (treatment >= 0) {
                    columns[k][planned] = shared[j][treatment];
                    values[k][planned++] = y[j] - centre;
                }
            }
            columns[k] = Arrays.copyOf(columns[k], planned);
            values[k] = Arrays.copyOf(values[k], planned);
        }
    }

    private void add(String test, CrossoverLayout.Levels levels, @Nullable String without) {
        if (levels.count() > 1 && !test.equals(without)) {
            effects.add(new Effect(test, levels, terms.size()));
            levels.labels().subList(1, levels.count()).forEach(label -> terms.add(levels.column() + "=" + label));
        }
    }

    private int[] columnsOf(int visit, int treatment) {
        var ones = new int[1 + effects.size()];
        int count = 1;
        for (Effect effect : effects) {
            int level = switch (effect.test) {
                case "period" -> trial.period(visit);
                case "measure" -> trial.measure(visit);
                default -> treatment;
            };
            if (level > 0) {
                ones[count++] = effect.first + level - 1;
            }
        }
        return Arrays.copyOf(ones, count);
    }

    List<Effect> effects() {
        return effects;
    }

    /** Whether a column is one of the named effect's. */
    boolean isOf(String test, int column) {
        return effects.stream()
                .anyMatch(effect -> effect.test.equals(test)
                        && column >= effect.first
                        && column < effect.first + effect.levels.count() - 1);
    }

    List<String> terms() {
        return terms;
    }

    int width() {
        return terms.size();
    }

    /** A subject's planned values come period by period, this many in each. */
    int measures() {
        return trial.measures().count();
    }

    int subjects() {
        return values.length;
    }

    double mean(int subject, int place, double[] beta) {
        double sum = 0;
        for (int column : columns[subject][place]) {
            sum += beta[column];
        }
        return sum;
    }

    /** A copy of the values to complete. */
    double[][] copyOfValues() {
        return Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
    }
}
