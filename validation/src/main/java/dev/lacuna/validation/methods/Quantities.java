package dev.lacuna.validation.methods;

import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.HypothesisTest;
import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.results.TippingPoint;
import dev.lacuna.engine.text.Spelling;
import java.util.HashMap;
import java.util.Map;

/** Numbers, under the names that the tables of expected values give them. */
final class Quantities {
    private final Map<String, Double> values = new HashMap<>();

    static Quantities of(Results results) {
        var all = new Quantities();
        for (Estimate row : results.estimates()) {
            if (row.versus() == null || row.versus().equals("Placebo")) {
                String name = row.scenario() + ", " + row.visit() + ", " + Spelling.camel(row.kind()) + " " + row.arm();
                all.putEstimate(name, row.estimate(), row.se(), row.df());
                all.values.put(name + ": p", row.p());
            }
        }
        for (Parameter row : results.parameters()) {
            all.putEstimate(
                    row.name() + (row.index().isEmpty() ? "" : row.index()), row.estimate(), row.se(), Double.NaN);
        }
        for (HypothesisTest test : results.tests()) {
            all.values.put("test " + test.name() + ": statistic", test.statistic());
            all.values.put("test " + test.name() + ": df", (double) test.df());
        }
        for (TippingPoint point : results.tippingPoints()) {
            all.values.put("tipping point " + point.scenario() + ": delta", point.delta());
        }
        all.values.put("fit: logLikelihood", results.fit().logLikelihood());
        all.values.put("fit: aic", results.fit().aic());
        all.values.put("fit: bic", results.fit().bic());
        return all;
    }

    void putEstimate(String name, double estimate, double se, double df) {
        values.put(name + ": estimate", estimate);
        values.put(name + ": se", se);
        values.put(name + ": df", df);
    }

    /** NaN if there is none. */
    double get(String quantity) {
        return values.getOrDefault(quantity, Double.NaN);
    }
}
