package dev.lacuna.engine.analysis.ancova;

import dev.lacuna.engine.analysis.Adjustment;
import dev.lacuna.engine.analysis.Analysis;
import dev.lacuna.engine.analysis.AnalysisModel;
import dev.lacuna.engine.analysis.LinearAnalysis;
import dev.lacuna.engine.analysis.Sandwich;
import dev.lacuna.engine.analysis.SubjectWeights;
import dev.lacuna.engine.family.ImputationModel;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.StandardErrors;
import dev.lacuna.engine.plan.Weighting;
import dev.lacuna.engine.results.Scales;
import java.util.List;

/** ANCOVA at each visit, with all arms in one model. */
public final class Ancova implements AnalysisModel {
    @Override
    public String name() {
        return "ancova";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(
                AnalysisKeys.COVARIATES, AnalysisKeys.LS_MEANS, SubjectWeights.KEY, AnalysisKeys.STANDARD_ERRORS);
    }

    @Override
    public boolean suits(Model model) {
        return model.trial().outcome() instanceof Measured;
    }

    @Override
    public boolean isUsualFor(Model model, boolean statesResponse) {
        return suits(model) && !statesResponse;
    }

    @Override
    public Scales scales(String outcome, boolean hasArms) {
        return Scales.ofMeans(outcome, hasArms, "");
    }

    @Override
    public Analysis resolve(Claims keys, ImputationModel model) {
        Adjustment adjustment = Adjustment.claim(keys, model);
        Weighting weighting = keys.get(AnalysisKeys.LS_MEANS);
        SubjectWeights weights = SubjectWeights.claim(keys, model.trial());
        StandardErrors errors = Sandwich.claim(keys, model.trial(), weights);
        String outcome = model.outcomeName();
        return new LinearAnalysis(
                adjustment,
                weighting,
                weights,
                errors,
                adjustment.describe(
                                "an analysis of covariance of " + outcome,
                                "the mean of " + outcome,
                                weighting.sentence())
                        + weights.describe()
                        + errors.describe());
    }
}
