package dev.lacuna.engine.tipping;

import dev.lacuna.engine.analysis.Analysis;
import dev.lacuna.engine.analysis.Quantity;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.plan.PlanKeys;
import dev.lacuna.engine.plan.Tipping;
import dev.lacuna.engine.text.Words;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A request for tipping points, with its default filled in.
 *
 * @param grid how many deltas for each arm the boundary and the map of p-values have
 */
public record TippingRequest(String scenario, String visit, int grid, boolean gaps) {
    private static final int EXACT_GRID = 21;
    private static final int SEARCH_GRID = 9;

    /** A search holds its imputed values in memory: 160 MB of them. */
    private static final long MOST_KEPT = 20_000_000;

    /** Claims the plan's requests, and adds the faults of those that the analysis cannot meet. */
    public static List<TippingRequest> claim(Claims keys, List<Tipping> asked, Analysis analysis) {
        int usual = analysis.linearity() == Analysis.Linearity.EXACT ? EXACT_GRID : SEARCH_GRID;
        List<String> visits =
                analysis.quantities().stream().map(Quantity::visit).distinct().toList();
        var requests = new ArrayList<TippingRequest>();
        var filled = new ArrayList<Tipping>();
        for (Tipping stated : asked) {
            int grid = stated.grid().orElse(usual);
            requests.add(new TippingRequest(stated.scenario(), stated.visit(), grid, stated.gaps()));
            filled.add(new Tipping(stated.scenario(), stated.visit(), Optional.of(grid), stated.gaps()));
            if (!visits.isEmpty() && !visits.contains(stated.visit())) {
                keys.refuse(PlanKeys.TIPPING_POINTS, Words.notAmong("tippingPoints", stated.visit(), "visits", visits));
            }
        }
        keys.use(PlanKeys.TIPPING_POINTS, List.copyOf(filled));
        return requests;
    }

    /** As many imputations as the searches for these requests can hold. */
    public static long mostImputations(List<TippingRequest> requests, Analysis analysis, Trial trial) {
        if (analysis.linearity() == Analysis.Linearity.EXACT) {
            return Long.MAX_VALUE;
        }
        long each = 0;
        for (TippingRequest request : requests) {
            for (int visit : visitsUsed(request.quantities(analysis, trial.arms()))) {
                each += IntStream.range(0, trial.subjectCount())
                        .filter(i -> !trial.outcome().isObserved(i, visit))
                        .count();
            }
        }
        return each == 0 ? Long.MAX_VALUE : MOST_KEPT / each;
    }

    /** Whether its delta moves a value that is missing there. */
    boolean reaches(Rule rule, int subject, int visit) {
        return gaps || rule.event(subject) <= visit;
    }

    /** Each arm against its own reference, at the visit and on the analysis's main scale. */
    List<Quantity> quantities(Analysis analysis, Arms arms) {
        List<Quantity> all = analysis.quantities();
        return all.stream()
                .filter(quantity -> quantity.visit().equals(visit))
                .filter(quantity ->
                        quantity.contrast().kind() == all.get(0).contrast().kind())
                .filter(quantity -> quantity.contrast().versus()
                        == arms.reference()[quantity.contrast().arm()])
                .toList();
    }

    static int[] visitsUsed(List<Quantity> quantities) {
        return quantities.stream()
                .flatMap(quantity -> quantity.visitsUsed().stream())
                .mapToInt(visit -> visit)
                .distinct()
                .sorted()
                .toArray();
    }
}
