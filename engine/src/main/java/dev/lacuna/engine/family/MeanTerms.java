package dev.lacuna.engine.family;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.plan.Covariance;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The covariates of a mean that has an intercept and an effect of the arm at each visit.
 *
 * @param covariates those with their own effect at each visit
 * @param common those with one effect for all visits
 */
public record MeanTerms(List<String> covariates, List<String> common) {
    public static MeanTerms claim(Claims keys) {
        return new MeanTerms(keys.get(ModelKeys.COVARIATES), keys.get(ModelKeys.COMMON_COVARIATES));
    }

    /** For a family whose only covariance is one unstructured matrix. Its results echo that. */
    public static MeanTerms claimWithOneCovariance(Claims keys) {
        keys.among(ModelKeys.COVARIANCE, List.of(List.of(Covariance.US)), ModelKeys.FAMILY);
        keys.among(ModelKeys.COVARIANCE_BY_ARM, List.of(false), ModelKeys.FAMILY);
        return claim(keys);
    }

    public Design design(Trial trial) {
        return Design.of(trial, covariates, common);
    }

    /** Those that do not vary with time. */
    public List<String> baseline(Trial trial) {
        return Stream.concat(covariates.stream(), common.stream())
                .filter(name -> !(trial.covariate(name).orElseThrow() instanceof Covariate.Varying))
                .toList();
    }

    public String describe(Trial trial) {
        var terms = new ArrayList<>(List.of("an intercept", "the arm"));
        terms.addAll(covariates);
        String shared = common.isEmpty() ? "" : " All visits share one effect of " + Prose.list(common) + ".";
        var varying = new ArrayList<String>();
        for (Covariate covariate : trial.covariates()) {
            if (covariate instanceof Covariate.Varying) {
                varying.add(covariate.name());
            }
        }
        return "The mean has " + Prose.list(terms) + ", each with its own effect at each visit." + shared
                + (varying.isEmpty() ? "" : " The values of " + Prose.list(varying) + " vary with time.");
    }
}
