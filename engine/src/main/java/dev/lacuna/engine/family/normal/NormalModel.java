package dev.lacuna.engine.family.normal;

import dev.lacuna.engine.design.Collinearity;
import dev.lacuna.engine.design.Identification;
import dev.lacuna.engine.family.MeanTerms;
import dev.lacuna.engine.family.continuous.ContinuousModel;
import dev.lacuna.engine.family.continuous.ContinuousOutcome;
import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.family.continuous.LinearModelCheck;
import dev.lacuna.engine.family.continuous.LoggedCovariates;
import dev.lacuna.engine.family.sequential.ConjugatePrior;
import dev.lacuna.engine.impute.Assumption;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.Covariance;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.results.FitSummary;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The normal model, apart from how it is fitted. */
abstract class NormalModel extends ContinuousModel {
    /** Generalised least squares factors a matrix of this order at every step. */
    private static final int MOST_COEFFICIENTS = 2000;

    /** To try, in order. */
    final List<Covariance> structures;

    final boolean byArm;
    final double alpha;

    NormalModel(Claims keys, Trial trial) {
        super(ContinuousOutcome.claim(keys, LoggedCovariates.claim(keys, trial)), MeanTerms.claim(keys));
        structures = keys.get(ModelKeys.COVARIANCE);
        byArm = keys.get(ModelKeys.COVARIANCE_BY_ARM);
        alpha = keys.get(AnalysisKeys.ALPHA);
    }

    @Override
    public final boolean hasVarianceByArm() {
        return byArm;
    }

    final LinearModel on(Trial fitted) {
        return LinearModel.of(fitted, design, byArm);
    }

    /** @param prior empty for REML */
    final List<Fault> check(Trial fitted, List<Rule> rules, Optional<ConjugatePrior> prior) {
        var faults = new ArrayList<>(Identification.checkArms(fitted));
        LinearModel model = on(fitted);
        var ofDesign = new ArrayList<Fault>();
        if (fitted.subjectCount() > design.width()) {
            ofDesign.addAll(Collinearity.check(design, fitted));
        }
        if (design.coefficientCount() > MOST_COEFFICIENTS && !(prior.isPresent() && model.isConjugate())) {
            ofDesign.add(
                    Fault.of("The model has " + design.coefficientCount() + " coefficients, and this method can fit "
                            + MOST_COEFFICIENTS + ". Move covariates to model.commonCovariates."));
        }
        faults.addAll(
                ofDesign.isEmpty()
                        ? new LinearModelCheck(
                                        model, prior.orElse(ConjugatePrior.jeffreys(model.visits())), prior.isPresent())
                                .check()
                        : ofDesign);
        for (Rule rule : rules) {
            for (Assumption assumption : rule.assumptions()) {
                if (byArm && assumption.needsOneCovariance()) {
                    faults.add(rule.scenario()
                            .fault(assumption.name()
                                    + " is defined for one covariance, not with model.covarianceByArm."));
                }
            }
        }
        return faults;
    }

    @Override
    public final String describe(FitSummary fit) {
        Covariance fitted = Objects.requireNonNullElse(fit.covariance(), structures.get(0));
        return outcomeName()
                + " is multivariate normal over the visits (a mixed model for repeated measures). The covariance is "
                + fitted.adjective()
                + (fitted == structures.get(0) ? "" : " (the first in the plan’s list that could be fitted)")
                + (byArm ? ", and each arm has its own. " : ", and the same in every arm. ") + terms.describe(trial());
    }
}
