package dev.lacuna.report.section;

import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Scales;
import dev.lacuna.engine.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;

/**
 * One arm against another on one scale, under every scenario and at every visit.
 *
 * @param decimals those that the contrasts on this scale are rounded to
 */
public record ArmComparison(Estimate.Kind kind, String arm, String versus, List<Estimate> estimates, int decimals) {
    private static final int UNITLESS_DECIMALS = 3;

    /** In the order of the results, which is the plan's. */
    static List<ArmComparison> all(List<Estimate> estimates, Scales scales) {
        var groups = new LinkedHashMap<List<String>, List<Estimate>>();
        double leastError = Double.POSITIVE_INFINITY;
        for (Estimate estimate : estimates) {
            if (estimate.versus() != null) {
                List<String> key = List.of(
                        estimate.arm(), estimate.versus(), estimate.kind().name());
                groups.putIfAbsent(key, new ArrayList<>());
                groups.getOrDefault(key, List.of()).add(estimate);
                leastError = estimate.se() > 0 ? Math.min(leastError, estimate.se()) : leastError;
            }
        }

        var contrasts = new ArrayList<ArmComparison>();
        for (var group : groups.entrySet()) {
            List<String> key = group.getKey();
            Estimate.Kind kind = group.getValue().get(0).kind();
            int decimals = scales.effect(kind).hasUnits() ? Numbers.decimalsFor(leastError) : UNITLESS_DECIMALS;
            contrasts.add(new ArmComparison(kind, key.get(0), key.get(1), group.getValue(), decimals));
        }
        return contrasts;
    }

    public String name() {
        return arm + " vs " + versus;
    }

    /** Such a contrast is estimated as a logarithm, and shown as a ratio. */
    boolean isRatio() {
        return kind.isLogarithm();
    }

    String measure() {
        return kind.measure();
    }

    /** One for each scenario. */
    List<Estimate> at(String visit) {
        var found = new ArrayList<Estimate>();
        for (Estimate estimate : estimates) {
            if (estimate.visit().equals(visit)) {
                found.add(estimate);
            }
        }
        return found;
    }

    /** An estimate or a limit, as it is shown. A ratio has three digits. */
    public String show(double value) {
        if (!isRatio()) {
            return Numbers.fixed(value, decimals);
        }
        double ratio = StrictMath.exp(value);
        return Numbers.fixed(ratio, Numbers.threeDigits(ratio));
    }

    public String interval(Estimate estimate) {
        return Double.isNaN(estimate.lower()) || Double.isNaN(estimate.upper())
                ? ""
                : show(estimate.lower()) + " to " + show(estimate.upper());
    }
}
