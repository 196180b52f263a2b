package dev.lacuna.engine.analysis;

import dev.lacuna.engine.design.Contrast;
import dev.lacuna.engine.results.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The row of an analysis that takes each visit alone: for each visit, a pair for each contrast, and then a pair for a
 * note if it has one.
 *
 * @param hasNote whether each visit has a pair that is 1 if a penalised fit stood in
 */
public record VisitByVisit(List<String> visits, List<Contrast> contrasts, boolean hasNote) {

    /** The analysis of any one visit. */
    public interface OneVisit {
        /**
         * Writes an estimate and its variance for each contrast, from {@code at} on.
         *
         * @return whether a penalised fit stood in
         */
        boolean estimate(int visit, double[] cells, double[] row, int at);
    }

    private int stride() {
        return contrasts.size() + (hasNote ? 1 : 0);
    }

    private int note(int visit) {
        return visit * stride() + contrasts.size();
    }

    public int pairs() {
        return visits.size() * stride();
    }

    public List<Quantity> quantities(Quantity.Df df) {
        var quantities = new ArrayList<Quantity>();
        for (int j = 0; j < visits.size(); j++) {
            for (int c = 0; c < contrasts.size(); c++) {
                quantities.add(quantity(j, c, df));
            }
        }
        return quantities;
    }

    private Quantity quantity(int visit, int c, Quantity.Df df) {
        return new Quantity(visit * stride() + c, visits.get(visit), contrasts.get(c), df, List.of(visit));
    }

    public Estimator estimator(OneVisit analysis) {
        int count = visits.size();
        int stride = stride();
        return new Estimator() {
            @Override
            public void estimate(double[] cells, double[] row, int at) {
                for (int j = 0; j < count; j++) {
                    if (analysis.estimate(j, cells, row, at + 2 * j * stride)) {
                        row[at + 2 * note(j)] = 1;
                    }
                }
            }

            @Override
            public void estimate(Quantity quantity, double[] cells, double[] row) {
                int visit = quantity.pair() / stride;
                analysis.estimate(visit, cells, row, 2 * visit * stride);
            }
        };
    }

    /**
     * A warning for each visit where a standard error is 0.
     *
     * @param cause to follow the visit's name
     */
    public List<Warning> zeroErrors(List<PooledRow> scenarios, String cause) {
        var warnings = new ArrayList<Warning>();
        for (int j = 0; j < visits.size(); j++) {
            zeroError(scenarios, j, cause).ifPresent(warnings::add);
        }
        return warnings;
    }

    /**
     * A warning for each visit where a penalised fit stood in.
     *
     * @param penalty to follow "fitted with"
     */
    public List<Warning> separations(List<PooledRow> scenarios, String penalty) {
        var warnings = new ArrayList<Warning>();
        for (int j = 0; j < visits.size(); j++) {
            int note = note(j);
            if (scenarios.stream().anyMatch(row -> row.mean(note) > 0)) {
                warnings.add(warning(
                        j,
                        "the covariates or the arm separate the outcomes in some or all completed data sets. Those were fitted with "
                                + penalty + "."));
            }
        }
        return warnings;
    }

    private Optional<Warning> zeroError(List<PooledRow> scenarios, int visit, String cause) {
        for (PooledRow row : scenarios) {
            for (int c = 0; c < contrasts.size(); c++) {
                if (row.of(quantity(visit, c, Quantity.Df.LARGE_SAMPLE)).se() == 0) {
                    return Optional.of(warning(visit, cause));
                }
            }
        }
        return Optional.empty();
    }

    private Warning warning(int visit, String predicate) {
        return new Warning(Warning.Code.MODEL, "At visit " + visits.get(visit) + " " + predicate);
    }
}
