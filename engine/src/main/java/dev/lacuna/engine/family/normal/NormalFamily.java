package dev.lacuna.engine.family.normal;

import dev.lacuna.engine.design.Collinearity;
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
import dev.lacuna.engine.plan.Covariance;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.Prior;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.trial.IntercurrentEvent;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** The mixed model for repeated measures: y_i ~ N(alpha x_i + Z_i eta, Sigma). */
public final class NormalFamily implements Family {
    private static final int LEAST_ITERATIONS = 4000;

    /** Coefficients and covariances are nearly independent, so alternating them leaves little autocorrelation. */
    private static final int TWO_BLOCK_THIN = 3;

    /** Generalised least squares factors a matrix of this order at every step. */
    private static final int MOST_COEFFICIENTS = 2000;

    @Override
    public Plan withDefaults(Plan plan, Trial trial) {
        if (plan.inference().method() == Inference.Method.LIKELIHOOD
                && plan.inference().df() == null) {
            return plan.toBuilder().df(Inference.Df.KENWARD_ROGER).build();
        }
        if (plan.inference().method() != Inference.Method.BAYES) {
            return plan;
        }
        int thin = thinning(trial, plan.inference().sampler() == Inference.Sampler.FDA);
        if (!LinearModel.of(plan.model(), trial).isConjugate()) {
            thin = Math.max(thin, TWO_BLOCK_THIN);
        }
        int burnIn = thin == 1 ? 0 : 50 * thin;
        return ChainSettings.fill(plan, Inference.Sampler.MDA, burnIn, thin, Math.max(LEAST_ITERATIONS, 400L * thin))
                .prior(plan.model().prior().or(Prior.JEFFREYS))
                .build();
    }

    /**
     * Data augmentation forgets at about the rate of the share of subjects whom it fills in, so thin until that
     * rate's power is below 1%. With nothing to fill in, draws are independent.
     */
    private static int thinning(Trial trial, boolean full) {
        // Outcomes after an event may be left out of the fit, and full augmentation then fills them in.
        var hasEvent = new BitSet();
        Objects.requireNonNullElse(trial.events(), List.<IntercurrentEvent>of())
                .forEach(event -> hasEvent.set(event.subject()));
        var filled = new double[trial.arms().count()];
        var held = new double[filled.length];
        int[] visits = trial.grid().held(full);
        for (int i = 0; i < visits.length; i++) {
            boolean gap = full && hasEvent.get(i);
            for (int j = 0; j < visits[i]; j++) {
                gap |= !trial.grid().isObserved(i, j);
            }
            held[trial.arms().ofSubject()[i]] += visits[i] > 0 ? 1 : 0;
            filled[trial.arms().ofSubject()[i]] += gap ? 1 : 0;
        }
        double rate = 0;
        for (int arm = 0; arm < filled.length; arm++) {
            rate = Math.max(rate, filled[arm] / Math.max(1, held[arm]));
        }
        int thin = 1;
        for (double left = rate; left > 0 && (thin < 2 || left > 0.01); left *= Math.min(rate, 0.9)) {
            thin++;
        }
        return thin;
    }

    @Override
    public List<Fault> checkPlan(Plan plan, Trial trial) {
        return new FamilySettings(plan, trial)
                .nothingOfProbit()
                .refuse(plan.inference().method() == Inference.Method.MCEM, "inference.method: mcem")
                .refuse(
                        plan.inference().method() == Inference.Method.LIKELIHOOD
                                && plan.inference().imputations() != null,
                        "With inference.method: likelihood, inference.imputations")
                .faults();
    }

    @Override
    public List<Fault> check(Plan plan, Trial trial, List<Rule> rules) {
        var faults = new ArrayList<>(Identification.checkArms(trial));
        LinearModel model = LinearModel.of(plan.model(), trial);
        boolean bayesian = plan.inference().method() == Inference.Method.BAYES;
        var modelFaults = new ArrayList<Fault>();
        ConjugatePrior prior = ConjugatePrior.of(
                bayesian ? plan.model().prior() : Prior.JEFFREYS, model.visits(), model.design(), modelFaults);
        if (trial.subjectCount() > model.design().width()) {
            modelFaults.addAll(Collinearity.check(model.design(), trial));
        }
        if (model.design().coefficientCount() > MOST_COEFFICIENTS && !(bayesian && model.isConjugate())) {
            modelFaults.add(Fault.of("The model has " + model.design().coefficientCount()
                    + " coefficients, and this method can fit " + MOST_COEFFICIENTS
                    + ". Move covariates to model.commonCovariates."));
        }
        faults.addAll(modelFaults.isEmpty() ? new LinearModelCheck(model, prior, bayesian).check() : modelFaults);
        if (bayesian && !plan.model().covariance().equals(List.of(Covariance.US))) {
            faults.add(Fault.of("The Bayesian sampler has only the unstructured covariance. For another, or for a"
                    + " list to fall back on, use inference.method: approximate-bayes."));
        }
        if (model.byArm() && prior.rank() > 0) {
            faults.add(Fault.of("model.prior.precision is relative to one covariance, so it must be 0 with"
                    + " model.covarianceByArm."));
        }
        for (Rule rule : rules) {
            if (model.byArm() && (rule.uses(Strategy.ECR) || rule.uses(Strategy.MCR))) {
                faults.add(rule.fault("ECR and MCR are defined for one covariance, not with model.covarianceByArm."));
            }
        }
        return faults;
    }

    @Override
    public Model model(Plan plan, Trial trial) {
        return new NormalModel(plan, trial);
    }
}
