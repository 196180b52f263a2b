package dev.lacuna.engine.family.normal;

import dev.lacuna.engine.design.Term;
import dev.lacuna.engine.design.UnequalVariances;
import dev.lacuna.engine.family.DirectFit;
import dev.lacuna.engine.family.DirectModel;
import dev.lacuna.engine.family.Findings;
import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.DfRule;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.results.Description;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** The normal model as its own analysis: the LS means of its REML fit. */
final class DirectNormal extends NormalModel implements DirectModel {
    /** Version 1 of a batch has this many more numbers at the end of the summary. They are not read. */
    private static final int UNUSED_TAIL = 2;

    private final RemlReport.AsAnalysis analysis;

    DirectNormal(Claims keys, Trial trial) {
        super(keys, trial);
        analysis = new RemlReport.AsAnalysis(
                keys.get(AnalysisKeys.LS_MEANS),
                keys.among(
                        InferenceKeys.DF, List.of(DfRule.KENWARD_ROGER, DfRule.SATTERTHWAITE), InferenceKeys.METHOD));
        List<String> covariates = keys.get(AnalysisKeys.COVARIATES, baselineCovariates());
        if (!Set.copyOf(covariates).equals(Set.copyOf(baselineCovariates()))) {
            keys.refuse(
                    AnalysisKeys.COVARIATES,
                    "With " + keys.choice(InferenceKeys.METHOD)
                            + " the model is the analysis. Leave out analysis.covariates.");
        }
        List<String> varying = design.terms().stream()
                .filter(Term::varies)
                .map(Term::column)
                .distinct()
                .toList();
        if (!varying.isEmpty()) {
            keys.warn("The model is the analysis, and has covariates that vary with time: " + Prose.list(varying)
                    + ". Its differences hold those equal in the arms, so they leave out any effect of treatment through them,"
                    + " and are not of a treatment-policy estimand. For that, use an inference.method that imputes.");
        }
    }

    @Override
    public List<Fault> check(Trial fitted, List<Rule> rules) {
        return check(fitted, rules, Optional.empty());
    }

    @Override
    public List<String> cautions(Trial fitted, List<Rule> rules) {
        return byArm
                ? List.of()
                : UnequalVariances.ofErrors(fitted, baselineCovariates()).stream()
                        .toList();
    }

    @Override
    public DirectFit fit() {
        LinearModel model = on(trial());
        var report = new RemlReport(model, structures, alpha, Optional.of(analysis));
        return new DirectFit() {
            @Override
            public int summarySize() {
                return report.size() + UNUSED_TAIL;
            }

            @Override
            public long sweeps() {
                return RemlRefits.SWEEPS_PER_FIT;
            }

            @Override
            public double[] summarise(BooleanSupplier cancelled) {
                return Arrays.copyOf(report.summarise(model.reml(structures)), summarySize());
            }

            @Override
            public Findings findings(double[] summary) {
                return report.findings(summary, List.of());
            }
        };
    }

    @Override
    public boolean standsForAnalysis() {
        return true;
    }

    @Override
    public String describeFitting() {
        return "the model is fitted by REML to every observed outcome, and nothing is imputed.";
    }

    @Override
    public List<Description.Entry> describeAnalysis() {
        return List.of(new Description.Entry(
                "Analysis",
                "The model is the analysis: differences are between its least-squares (LS) means at each visit. "
                        + analysis.weighting().sentence()));
    }

    @Override
    public String describeVariance() {
        return analysis.isKenwardRoger()
                ? "The model’s, with Kenward and Roger’s adjustment for having estimated the covariance, and their degrees of freedom."
                : "The model’s, as if its covariance were known, with Satterthwaite’s degrees of freedom.";
    }
}
