package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.family.BayesianFamily;
import dev.lacuna.engine.family.BayesianModel;
import dev.lacuna.engine.family.sequential.WishartPrior;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.Response;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** The binary and ordinal families. */
public record ProbitFamily(String name, boolean isBinary) implements BayesianFamily {
    public static final ProbitFamily BINARY = new ProbitFamily("binary", true);
    public static final ProbitFamily ORDINAL = new ProbitFamily("ordinal", false);

    @Override
    public List<Key<?>> keys() {
        var keys = new ArrayList<Key<?>>(List.of(
                ModelKeys.COVARIATES, ModelKeys.COMMON_COVARIATES, ModelKeys.COVARIANCE, ModelKeys.COVARIANCE_BY_ARM));
        keys.add(isBinary ? ProbitKeys.RESPONSE : ProbitKeys.CATEGORIES);
        keys.addAll(List.of(WishartPrior.DF, WishartPrior.PRECISION, WishartPrior.MEAN));
        if (!isBinary) {
            keys.add(ProbitKeys.CUTPOINT_VARIANCE);
        }
        keys.addAll(List.of(ProbitKeys.DETERMINANT_POWER, InferenceKeys.SAMPLER));
        return keys;
    }

    @Override
    public Optional<Levels> levels(Plan plan) {
        var responses = new TreeSet<String>();
        for (Key<Response> key : List.of(ProbitKeys.RESPONSE, AnalysisKeys.RESPONSE)) {
            plan.settings().find(key).flatMap(Response::levels).ifPresent(responses::addAll);
        }
        var listed = new HashSet<>(responses);
        plan.settings().find(ProbitKeys.CATEGORIES).orElse(List.of()).forEach(listed::addAll);
        return Optional.of(new Levels(listed, responses));
    }

    @Override
    public BayesianModel bayesian(Claims keys, Trial trial) {
        return new ProbitModel(
                keys, trial, isBinary ? Categories.binary(keys, trial.grid()) : Categories.ordinal(keys, trial.grid()));
    }
}
