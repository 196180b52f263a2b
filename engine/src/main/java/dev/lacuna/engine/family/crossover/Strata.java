package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.linalg.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The observed values under the model with a subject-by-period variance vp, turned by an orthogonal matrix into short
 * independent vectors. Let t be the sum of a period's n readings, over sqrt(n). For each subject there are:
 *
 * <pre>
 * the contrasts of a period's readings                             variance ve
 * the contrasts of the t of the c periods that have n readings     variance ve + n vp
 * for each different n, the sum of those t, over sqrt(c)           one vector, with s = sqrt(n c)
 * </pre>
 *
 * So a likelihood costs a few small matrices, whatever the count of subjects, unless their periods are unequally full.
 */
final class Strata {
    /** The places of ve, vs and vp among the variances. */
    static final int ERROR = 0;

    static final int SUBJECT = 1;
    static final int PERIOD = 2;

    private final int columns;
    private final Map<Kind, Stratum> strata = new LinkedHashMap<>();
    private boolean repeatsReadings;
    private boolean repeatsPeriods;

    /** By entry: n, and c or, for a contrast, 0. */
    private record Kind(List<Integer> readings, List<Integer> periods) {}

    /** @param beta its mean is taken from the outcomes, so that large effects cost no precision */
    Strata(EffectColumns layout, double[] beta) {
        columns = layout.width() + 1;
        for (int k = 0; k < layout.subjects(); k++) {
            var byReadings = new TreeMap<Integer, List<double[]>>();
            for (int first = 0; first < layout.values[k].length; first += layout.measures()) {
                List<double[]> period = rowsOfPeriod(layout, k, first, beta);
                if (!period.isEmpty()) {
                    repeatsReadings |= period.size() > 1;
                    byReadings
                            .computeIfAbsent(period.size(), unused -> new ArrayList<>())
                            .add(split(period, 0));
                }
            }
            addSubject(byReadings);
        }
    }

    private List<double[]> rowsOfPeriod(EffectColumns layout, int k, int first, double[] beta) {
        var rows = new ArrayList<double[]>();
        for (int place = first; place < first + layout.measures(); place++) {
            if (!Double.isNaN(layout.values[k][place])) {
                var z = new double[columns];
                for (int column : layout.columns[k][place]) {
                    z[column] = 1;
                }
                z[columns - 1] = layout.values[k][place] - layout.mean(k, place, beta);
                rows.add(z);
            }
        }
        return rows;
    }

    /** @param byReadings the t of the subject's periods, by their n */
    private void addSubject(SortedMap<Integer, List<double[]>> byReadings) {
        var periods = new ArrayList<Integer>();
        var rows = new ArrayList<double[]>();
        byReadings.forEach((readings, sums) -> {
            periods.add(sums.size());
            rows.add(split(sums, readings));
        });
        repeatsPeriods |= periods.size() > 1 || periods.get(0) > 1;
        stratum(new Kind(List.copyOf(byReadings.keySet()), periods)).add(rows.toArray(double[][]::new));
    }

    /** Keeps the rows' contrasts, whose variance is ve + n vp, and returns their sum over the root of their count. */
    private double[] split(List<double[]> rows, int n) {
        if (rows.size() == 1) {
            return rows.get(0);
        }
        var mean = new double[columns];
        rows.forEach(row -> Matrices.addScaled(mean, 1, row, columns));
        Arrays.setAll(mean, c -> mean[c] / rows.size());
        stratum(new Kind(List.of(n), List.of(0))).addContrasts(rows, mean);
        Matrices.scale(mean, Math.sqrt(rows.size()), columns);
        return mean;
    }

    private Stratum stratum(Kind kind) {
        return strata.computeIfAbsent(kind, unused -> {
            var readings = new double[kind.readings.size()];
            var loadings = new double[readings.length];
            Arrays.setAll(readings, kind.readings::get);
            Arrays.setAll(loadings, entry -> Math.sqrt(readings[entry] * kind.periods.get(entry)));
            return new Stratum(readings, loadings, columns);
        });
    }

    Collection<Stratum> all() {
        return strata.values();
    }

    /** Of Z: those of X, and then the outcome. */
    int columns() {
        return columns;
    }

    /** If not, vp is a part of ve or of vs, and the model loses nothing without it. */
    boolean separatesPeriodVariance() {
        return repeatsReadings && repeatsPeriods;
    }
}
