package dev.lacuna.simulation.design;

import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.plan.Transform;
import dev.lacuna.engine.simulate.Recording;
import dev.lacuna.engine.simulate.Variation;
import dev.lacuna.simulation.keys.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The keys under {@code outcome} and {@code growth}. */
final class OutcomeKeys {
    private static final int FEWEST_GROWTH_VISITS = 3;

    private OutcomeKeys() {}

    /** @param subjectSd of an effect that all of a subject's outcomes share */
    static Variation variation(Section outcome, int visits, Variation.@Nullable Growth growth, double subjectSd) {
        double[][] scale =
                CovarianceKeys.read(outcome, visits, outcome.get("cutpoints").isAbsent());
        for (double[] row : scale) {
            Matrices.shift(row, subjectSd * subjectSd, visits);
        }
        return new Variation(
                scale,
                Values.byVisit(outcome.get("skewness"), visits, Values::number, 0),
                Values.such(outcome.get("df"), df -> df > 2 && df <= 1e6, "above 2, and at most 1,000,000")
                        .orElse(Double.POSITIVE_INFINITY),
                growth);
    }

    static Recording recording(Section outcome) {
        Value cuts = outcome.get("cutpoints");
        Value categories = outcome.get("categories");
        if (cuts.isAbsent()) {
            Values.refuseIfGiven(categories, "needs outcome.cutpoints.");
            return new Recording.Continuous(
                    outcome.get("transform").choice(Transform.values()).equals(Optional.of(Transform.LOG)),
                    Values.decimals(outcome.get("decimals")));
        }
        Values.refuseIfGiven(outcome.get("transform"), "does not apply to categories.");
        Values.refuseIfGiven(outcome.get("decimals"), "does not apply to categories.");
        double[] cutpoints = Values.array(cuts.list(Values::number).orElse(List.of(0.0)));
        if (cutpoints.length == 0
                || IntStream.range(1, cutpoints.length).anyMatch(k -> cutpoints[k] <= cutpoints[k - 1])) {
            cuts.refuse("must be one or more rising numbers.");
        }
        List<String> labels = Values.labels(categories);
        if (!labels.isEmpty() && labels.size() != cuts.items().size() + 1) {
            categories.refuse("must have one label more than there are cutpoints.");
        }
        return new Recording.Categories(cutpoints, labels);
    }

    static Variation.@Nullable Growth growth(Value value, int visits) {
        if (value.isAbsent()) {
            return null;
        }
        Section section = value.section();
        Value given = section.get("loadings");
        double[] loadings = given.isAbsent()
                ? IntStream.range(0, visits).asDoubleStream().toArray()
                : Values.byVisit(given, visits, Values::number, Double.NaN);
        if (visits < FEWEST_GROWTH_VISITS) {
            value.refuse("needs at least " + FEWEST_GROWTH_VISITS + " visits.");
        } else if (!Double.isNaN(loadings[0]) && (loadings[0] != 0 || loadings[1] != 1)) {
            given.refuse("must start with 0 and 1.");
        }
        var growth = new Variation.Growth(loadings, CovarianceKeys.read(section, 2, true));
        section.finish();
        return growth;
    }

    /** The values over the visits of a curve with an intercept and a slope. */
    static double[] curve(Value intercept, Value slope, Variation.Growth growth) {
        double start = Values.number(intercept).orElse(0.0);
        double step = Values.number(slope).orElse(0.0);
        return Arrays.stream(growth.loadings())
                .map(loading -> start + step * loading)
                .toArray();
    }
}
