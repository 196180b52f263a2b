package dev.lacuna.engine.model.normal;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.model.ChainSettings;
import dev.lacuna.engine.model.Family;
import dev.lacuna.engine.model.Identification;
import dev.lacuna.engine.model.Model;
import dev.lacuna.engine.model.sequential.ConjugatePrior;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.Prior;
import dev.lacuna.engine.trial.Collinearity;
import dev.lacuna.engine.trial.Design;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The mixed model for repeated measures: y_i ~ N(alpha x_i, Sigma). */
public final class NormalFamily implements Family {
    private static final int LEAST_ITERATIONS = 4000;
    private static final Prior.Values ZERO = new Prior.Values.Scalar(0);

    @Override
    public Plan withDefaults(Plan plan, Trial trial) {
        Prior given = plan.model().prior();
        var jeffreys = new Prior(
                Objects.requireNonNullElse(given.df(), 0.0),
                Objects.requireNonNullElse(given.scale(), ZERO),
                Objects.requireNonNullElse(given.precision(), ZERO),
                Objects.requireNonNullElse(given.mean(), ZERO));
        int thin = thinning(trial, plan.inference().sampler() == Inference.Sampler.FDA);
        int burnIn = thin == 1 ? 0 : 50 * thin;
        return new Plan(
                new ModelSpec(plan.model().family(), plan.model().covariates(), jeffreys),
                ChainSettings.fill(
                        plan.inference(), Inference.Sampler.MDA, burnIn, thin, Math.max(LEAST_ITERATIONS, 400L * thin)),
                plan.scenarios(),
                plan.analysis());
    }

    /**
     * Data augmentation forgets at about the rate of the share of subjects whom it fills in, so thin until that
     * rate's power is below 1%. With nothing to fill in, draws are independent.
     */
    private static int thinning(Trial trial, boolean full) {
        var filled = new double[trial.arms().count()];
        var held = new double[filled.length];
        for (int i = 0; i < trial.subjectCount(); i++) {
            int visits = full ? trial.visitCount() : trial.outcome().visitsBeforeDropout(i);
            boolean gap = false;
            for (int j = 0; j < visits; j++) {
                gap |= !trial.outcome().isObserved(i, j);
            }
            held[trial.arms().ofSubject()[i]] += visits > 0 ? 1 : 0;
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
    public List<Fault> check(Plan plan, Trial trial) {
        var faults = new ArrayList<>(Identification.checkArms(trial));
        Design design = Design.of(trial, plan.model().covariates());
        var modelFaults = new ArrayList<Fault>();
        ConjugatePrior prior = ConjugatePrior.of(plan.model().prior(), trial.visitCount(), design.terms(), modelFaults);
        if (trial.subjectCount() > design.width()) {
            modelFaults.addAll(Collinearity.check(design, trial.subjectCount()));
        }
        faults.addAll(modelFaults.isEmpty() ? NormalCheck.check(trial, design, prior) : modelFaults);
        return faults;
    }

    @Override
    public Model model(Plan plan, Trial trial) {
        return new NormalModel(plan, trial);
    }
}
