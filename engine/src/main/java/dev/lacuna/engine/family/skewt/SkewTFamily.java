package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.design.Collinearity;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.design.Identification;
import dev.lacuna.engine.family.ChainSettings;
import dev.lacuna.engine.family.Family;
import dev.lacuna.engine.family.FamilySettings;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.family.continuous.LinearModelCheck;
import dev.lacuna.engine.family.sequential.ConjugatePrior;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.Prior;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The t, skew-normal and skew-t families. */
public final class SkewTFamily implements Family {
    /** Huang and Wand's scale, in SDs of the outcome: wide enough to say nothing. */
    private static final double HALF_T_SDS = 1e4;

    private static boolean isSkewed(Plan plan) {
        return plan.model().family() != ModelSpec.Family.T;
    }

    @Override
    public Plan withDefaults(Plan plan, Trial trial) {
        if (plan.inference().method() != Inference.Method.BAYES) {
            return plan;
        }
        OutcomeGrid modelled = code(plan, trial, new ArrayList<>()).trial().grid();
        double variance = Matrices.sum(IntStream.range(0, trial.visitCount())
                        .mapToDouble(modelled::variance)
                        .toArray())
                / trial.visitCount();
        var halfT = new Prior.Values.HalfT(variance > 0 ? HALF_T_SDS * Math.sqrt(variance) : 1);
        Prior defaults = Prior.of(trial.visitCount() + 1.0, halfT, null, null).or(Prior.JEFFREYS);
        PlanBuilder builder = isSkewed(plan)
                ? ChainSettings.fill(plan, Inference.Sampler.MDA, 5000, 50, 100_000)
                : ChainSettings.fill(plan, Inference.Sampler.MDA, 1000, 20, 20_000);
        return builder.prior(plan.model().prior().or(defaults)).build();
    }

    @Override
    public List<Fault> checkPlan(Plan plan, Trial trial) {
        return new FamilySettings(plan, trial)
                .onlyBayesWithOneCovariance()
                .nothingOfProbit()
                .faults();
    }

    @Override
    public List<Fault> check(Plan plan, Trial trial, List<Rule> rules) {
        var faults = new ArrayList<Fault>();
        SkewT model = skewT(plan, trial, faults);
        Design design = model.normal().design();
        int p = model.visits();
        boolean hasScale = model.halfT() > 0
                ? Double.isFinite(model.halfT())
                : new Cholesky(p).factor(model.prior().scale(), p);
        if (faults.isEmpty() && !(hasScale && model.prior().df() > p - 1)) {
            faults.add(Fault.of("This family needs a proper prior on Sigma: model.prior.df above " + (p - 1)
                    + ", and a positive definite model.prior.scale."));
        }
        if (design.terms().subList(0, design.perVisit()).stream().anyMatch(Design.Term::varies)) {
            faults.add(Fault.of("In this family a time-varying covariate must be among model.commonCovariates."));
        }
        faults.addAll(Collinearity.check(design, trial));
        if (faults.isEmpty()) {
            faults.addAll(new LinearModelCheck(model.normal(), model.prior(), model.halfT() == 0).check());
        }
        faults.addAll(Identification.checkArms(trial));
        return faults;
    }

    private static SkewT skewT(Plan plan, Trial trial, List<Fault> faults) {
        LinearModel normal = LinearModel.of(plan.model(), trial);
        Prior stated = plan.model().prior();
        double halfT = stated.scale() instanceof Prior.Values.HalfT prior ? prior.scale() : 0;
        Prior conjugate = halfT > 0
                ? Prior.of(stated.df(), new Prior.Values.Scalar(0), stated.precision(), stated.mean())
                : stated;
        return new SkewT(
                normal,
                isSkewed(plan),
                plan.model().family() != ModelSpec.Family.SKEW_NORMAL,
                ConjugatePrior.of(conjugate, normal.visits(), normal.design(), faults),
                halfT,
                plan.inference().sampler() == Inference.Sampler.FDA);
    }

    @Override
    public Model model(Plan plan, Trial trial) {
        return new SkewTModel(skewT(plan, trial, new ArrayList<>()), plan);
    }
}
