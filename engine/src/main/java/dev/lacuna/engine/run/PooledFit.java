package dev.lacuna.engine.run;

import dev.lacuna.engine.analysis.PooledRow;
import dev.lacuna.engine.analysis.Quantity;
import dev.lacuna.engine.family.Findings;
import dev.lacuna.engine.family.Lazy;
import dev.lacuna.engine.method.Imputing;
import dev.lacuna.engine.plan.Significance;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.results.TippingPoint;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.tipping.TippingRequest;
import dev.lacuna.engine.tipping.TippingTarget;
import dev.lacuna.engine.trial.Arms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The results that one fit contributes. */
final class PooledFit {
    private final Imputation imputation;
    private final Totals totals;
    private final List<Quantity> quantities;
    private final Lazy<Findings> findings;

    /** By scenario's name. */
    private final Map<String, PooledRow> rows = new LinkedHashMap<>();

    PooledFit(Fit fit, Totals totals, List<double[]> summaries) {
        this.totals = totals;
        imputation = fit.imputation();
        quantities = imputation.analysis().quantities();
        findings = new Lazy<>(() -> fit.sampler().findings(summaries));
        for (int rule = 0; rule < imputation.rules().size(); rule++) {
            rows.put(imputation.rules().get(rule).name(), new OfRule(imputation.procedure(), totals, rule));
        }
    }

    private record OfRule(Imputing procedure, Totals totals, int rule) implements PooledRow {
        @Override
        public Pooled of(Quantity quantity) {
            return procedure.pool(
                    totals.spread(rule, quantity.pair()), quantity.df().given(this::mean));
        }

        @Override
        public double mean(int pair) {
            return totals.spread(rule, pair).mean();
        }
    }

    Findings findings() {
        return findings.get();
    }

    /** Over the quantities of the analysis's main kind. NaN where the method has no such error. */
    double largestMonteCarloError() {
        double largest = 0;
        for (PooledRow row : rows.values()) {
            for (Quantity quantity : quantities) {
                if (quantity.contrast().kind() == quantities.get(0).contrast().kind()) {
                    largest = Math.max(largest, row.of(quantity).mcse());
                }
            }
        }
        return largest;
    }

    /** None, if another fit serves the scenario. */
    void addEstimates(String scenario, Significance significance, ResultsBuilder results) {
        PooledRow row = rows.get(scenario);
        if (row == null) {
            return;
        }
        Imputing procedure = imputation.procedure();
        Arms arms = procedure.model().trial().arms();
        for (Quantity quantity : quantities) {
            results.add(
                    scenario,
                    Findings.Value.of(
                            quantity.visit(), quantity.contrast(), arms, row.of(quantity), procedure.variance()),
                    imputation.analysis().interval(quantity, row, significance),
                    procedure.remedyForNoVariance());
        }
    }

    /** Empty if another fit serves the request. */
    List<TippingPoint> tippingPoints(TippingRequest request, Significance significance) {
        PooledRow row = rows.get(request.scenario());
        if (row == null) {
            return List.of();
        }
        int target = imputation.targets().stream()
                .map(TippingTarget::request)
                .toList()
                .indexOf(request);
        return imputation.targets().get(target).solve(totals.tipping(target), row, significance);
    }

    List<Warning> warnings() {
        var warnings = new ArrayList<>(findings().warnings());
        warnings.addAll(imputation.analysis().warnings(List.copyOf(rows.values())));
        return warnings;
    }
}
