package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.DfRule;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.plan.ModelKeys;
import java.util.List;

/**
 * The settings of a crossover fit.
 *
 * @param byEm whether it is by Monte Carlo EM, rather than exact
 * @param imputations 0 if neither that nor a comparator takes any
 * @param edition in the first, the estimates are maximum likelihood's and the df Rubin's
 */
public record CrossoverSettings(
        boolean byEm, List<SimplerAnalysis> comparators, int imputations, long seed, double alpha, Edition edition) {
    private static final int USUAL_IMPUTATIONS = 100;

    static CrossoverSettings claim(Claims keys, boolean byEm) {
        keys.allow(AnalysisKeys.COVARIATES, List.of());
        List<SimplerAnalysis> comparators = keys.peek(SimplerAnalysis.KEY).orElse(List.of());
        if (!comparators.isEmpty()) {
            keys.use(SimplerAnalysis.KEY, comparators);
        }
        double alpha = keys.get(AnalysisKeys.ALPHA);
        if (!byEm && !comparators.contains(SimplerAnalysis.PREDICTIVE_MEAN_MATCHING)) {
            if (keys.find(InferenceKeys.IMPUTATIONS).isPresent()) {
                keys.inapplicable(
                        InferenceKeys.IMPUTATIONS, "Without mcem or matching, inference.imputations", ModelKeys.FAMILY);
            }
            return new CrossoverSettings(false, comparators, 0, 0, alpha, keys.edition());
        }
        int imputations = InferenceKeys.claimCount(keys, USUAL_IMPUTATIONS, ModelKeys.FAMILY);
        return new CrossoverSettings(
                byEm, comparators, imputations, keys.get(InferenceKeys.SEED), alpha, keys.edition());
    }

    /** Whether the estimates are a {@link RestrictedFit}'s. */
    public boolean isRestricted() {
        return !byEm && edition != Edition.FIRST;
    }

    DfRule dfRule() {
        return edition == Edition.FIRST ? DfRule.RUBIN : DfRule.BARNARD_RUBIN;
    }
}
