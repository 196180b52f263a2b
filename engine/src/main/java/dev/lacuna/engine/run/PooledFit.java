package dev.lacuna.engine.run;

import dev.lacuna.engine.analysis.Estimand;
import dev.lacuna.engine.family.Findings;
import dev.lacuna.engine.family.Lazy;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.plan.AnalysisSpec;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Tipping;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.TippingPoint;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;

/** The results that one fit contributes. */
final class PooledFit {
    private final Trial trial;
    private final AnalysisSpec spec;
    private final Imputation imputation;
    private final Totals totals;
    private final Lazy<Findings> findings;

    PooledFit(Study study, Fit fit, Totals totals, List<double[]> summaries) {
        trial = study.trial();
        spec = study.plan().analysis();
        imputation = fit.imputation();
        this.totals = totals;
        findings = new Lazy<>(() -> fit.sampler().findings(summaries));
    }

    Findings findings() {
        return findings.get();
    }

    /** Over the differences. NaN where the method has no such error. */
    double largestMonteCarloError() {
        double largest = 0;
        for (int r = 0;
                imputation.procedure() != Procedure.DIRECT
                        && r < imputation.rules().size();
                r++) {
            for (int j = 0; j < trial.visitCount(); j++) {
                for (int e = 0; e < imputation.estimands().size(); e++) {
                    if (imputation.estimands().get(e).kind()
                            == imputation.estimands().get(0).kind()) {
                        largest = Math.max(largest, pool(r, j, e).mcse());
                    }
                }
            }
        }
        return largest;
    }

    private Pooled pool(int rule, int visit, int estimand) {
        return imputation.pool(totals.spread(imputation.pair(rule, visit, estimand)));
    }

    /** Empty if another fit serves the scenario. */
    List<Estimate> estimates(Scenario scenario) {
        int rule = imputation.rules().stream().map(Rule::scenario).toList().indexOf(scenario);
        var estimates = new ArrayList<Estimate>();
        if (imputation.procedure() == Procedure.DIRECT) {
            findings().estimates().forEach(direct -> estimates.add(estimate(scenario, direct)));
            return estimates;
        }
        for (int j = 0; rule >= 0 && j < trial.visitCount(); j++) {
            for (int e = 0; e < imputation.estimands().size(); e++) {
                Estimand estimand = imputation.estimands().get(e);
                Estimate.Variance variance = imputation.procedure().variance();
                estimates.add(estimate(
                        scenario,
                        Findings.Value.of(trial.visits().get(j), estimand, trial.arms(), pool(rule, j, e), variance)));
            }
        }
        return estimates;
    }

    private Estimate estimate(Scenario scenario, Findings.Value direct) {
        Pooled value = direct.pooled();
        if (!Double.isFinite(value.estimate() + value.se())) {
            throw new FitException("Scenario \"" + scenario.name()
                    + "\" has no finite estimate or no positive variance at"
                    + " visit " + direct.visit() + "."
                    + (imputation.procedure() == Procedure.BOOTSTRAP_ML ? " Raise inference.imputations." : ""));
        }

        Pooled.Interval interval = value.interval(spec.alpha(), spec.alternative());
        return new Estimate(
                scenario.name(),
                direct.visit(),
                direct.kind(),
                direct.arm(),
                direct.versus(),
                value.estimate(),
                value.se(),
                value.df(),
                interval.lower(),
                interval.upper(),
                interval.p(),
                direct.variance(),
                value.mcse(),
                value.fmi());
    }

    /** Empty if another fit serves the request. */
    List<TippingPoint> tippingPoints(Tipping request) {
        return imputation.targets().stream()
                .filter(target -> target.request().equals(request))
                .findFirst()
                .map(target -> target.solve(totals, imputation))
                .orElse(List.of());
    }

    List<Warning> warnings() {
        var warnings = new ArrayList<>(findings().warnings());
        for (int j = 0; imputation.procedure() != Procedure.DIRECT && j < trial.visitCount(); j++) {
            boolean separated = false;
            boolean degenerate = false;
            for (int r = 0; r < imputation.rules().size(); r++) {
                int flag = imputation.pair(r, j, imputation.estimands().size());
                separated |= imputation.notesSeparation() && totals.spread(flag).mean() > 0;
                for (int e = 0; e < imputation.estimands().size(); e++) {
                    degenerate |= pool(r, j, e).se() == 0;
                }
            }
            String where = "At visit " + trial.visits().get(j);
            if (separated) {
                warnings.add(new Warning(
                        Warning.Code.MODEL,
                        where
                                + " the covariates or the arm separate the outcomes in some or all completed data sets. Those were fitted with "
                                + (spec.model() == AnalysisSpec.Kind.LOGISTIC
                                        ? "Firth's penalty."
                                        : "a few pseudo-observations.")));
            }
            if (degenerate) {
                warnings.add(new Warning(
                        Warning.Code.MODEL,
                        where + " all or none of an arm responded, so a standard error is 0 and its interval and test"
                                + " mean nothing. Use analysis.model: logistic."));
            }
        }
        return warnings;
    }
}
