package dev.lacuna.engine.analysis.mmrm;

import dev.lacuna.engine.analysis.Adjustment;
import dev.lacuna.engine.analysis.Analysis;
import dev.lacuna.engine.analysis.AnalysisModel;
import dev.lacuna.engine.analysis.LinearAnalysis;
import dev.lacuna.engine.analysis.SubjectWeights;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.ImputationModel;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Forms;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.StandardErrors;
import dev.lacuna.engine.plan.Weighting;
import dev.lacuna.engine.results.Scales;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;

/** One model of all visits, fitted by REML with one unstructured covariance. */
public final class Mmrm implements AnalysisModel {
    public static final Key<List<String>> COMMON_COVARIATES = Key.of(
                    "analysis.commonCovariates",
                    Forms.COVARIATE.list(),
                    "MMRM: its covariates with one effect for all visits.")
            .byDefault(List.of());

    @Override
    public String name() {
        return "mmrm";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(AnalysisKeys.COVARIATES, COMMON_COVARIATES, AnalysisKeys.LS_MEANS);
    }

    @Override
    public boolean suits(Model model) {
        return model.trial().outcome() instanceof Measured;
    }

    @Override
    public Scales scales(String outcome, boolean hasArms) {
        return Scales.ofMeans(outcome, hasArms, "Differences in LS means, by MMRM");
    }

    @Override
    public Analysis resolve(Claims keys, ImputationModel model) {
        Trial trial = model.trial();
        List<String> common = keys.get(COMMON_COVARIATES);
        List<String> covariates = keys.get(AnalysisKeys.COVARIATES, without(model.baselineCovariates(), common, trial));
        List<String> onlyCommon = without(common, covariates, trial);
        if (onlyCommon.size() < common.size()) {
            List<String> both = without(common, onlyCommon, trial);
            keys.refuse(
                    COMMON_COVARIATES,
                    "analysis.covariates and analysis.commonCovariates both have " + Prose.list(both)
                            + ". An effect is either by visit or common, so leave it out of one.");
        }
        Adjustment adjustment = Adjustment.of(keys, trial, covariates, onlyCommon);
        Weighting weighting = keys.get(AnalysisKeys.LS_MEANS);
        String words = describe(model, covariates, common, weighting);
        Design design = adjustment.design();
        // With every term by visit, generalised least squares is least squares at each visit, whatever the covariance.
        if (design.perVisit() == design.width()) {
            return new LinearAnalysis(adjustment, weighting, SubjectWeights.equal(trial), StandardErrors.MODEL, words);
        }
        var analysis = new MmrmAnalysis(adjustment, weighting, words);
        if (trial.subjectCount() > design.width() && trial.subjectCount() < analysis.fewestSubjects()) {
            keys.refuse(
                    AnalysisKeys.MODEL,
                    "There are too few subjects for the MMRM's unstructured covariance: it needs "
                            + analysis.fewestSubjects() + ", and there are " + trial.subjectCount()
                            + ". Use fewer visits or covariates, or analysis.model: ancova.");
        }
        return analysis;
    }

    /** Names are compared as the trial's columns, since a plan may spell one with other capitals. */
    private static List<String> without(List<String> names, List<String> others, Trial trial) {
        return names.stream()
                .filter(name -> others.stream()
                        .noneMatch(other -> trial.covariate(other).equals(trial.covariate(name))))
                .toList();
    }

    private static String describe(Model model, List<String> covariates, List<String> common, Weighting weighting) {
        boolean hasArms = !model.trial().arms().isNone();
        var byVisit = new ArrayList<>(hasArms ? List.of("an intercept", "the arm") : List.of("an intercept"));
        byVisit.addAll(covariates);
        return "For each completed data set, a mixed model for repeated measures (MMRM) of " + model.outcomeName()
                + ", fitted by REML with one unstructured covariance. Each visit has its own coefficients for "
                + Prose.list(byVisit) + "."
                + (common.isEmpty() ? "" : " All visits share one effect of " + Prose.list(common) + ".")
                + " Variances are the model’s, unadjusted, and complete-data degrees of freedom are Satterthwaite’s."
                + (hasArms ? " " + weighting.sentence() : "");
    }
}
