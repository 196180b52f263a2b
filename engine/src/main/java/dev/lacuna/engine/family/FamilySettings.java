package dev.lacuna.engine.family;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.plan.Covariance;
import dev.lacuna.engine.plan.Growth;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.text.Spelling;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Refuses the settings that a family would otherwise ignore. */
public final class FamilySettings {
    private final Plan plan;
    private final List<Fault> faults = new ArrayList<>();

    /** Starts with the settings that belong to latent growth or to crossover trials alone. */
    public FamilySettings(Plan plan, Trial trial) {
        this.plan = plan;
        ModelSpec model = plan.model();
        boolean crossover = model.family() == ModelSpec.Family.CROSSOVER;
        refuse(
                model.family() != ModelSpec.Family.LATENT_GROWTH
                        && !model.growth().equals(Growth.DEFAULT),
                "model.loadings, dropout, times or prior.growth");
        refuse(!crossover && trial.crossover() != null, "data.period");
        refuse(!crossover && !plan.analysis().comparators().isEmpty(), "analysis.comparators");
    }

    public FamilySettings refuse(boolean isGiven, String what) {
        if (isGiven) {
            faults.add(Fault.of(what + " does not apply to model.family: "
                    + Spelling.of(plan.model().family()) + "."));
        }
        return this;
    }

    public FamilySettings onlyBayesWithOneCovariance() {
        Inference.Method method = plan.inference().method();
        return refuse(method != Inference.Method.BAYES, "inference.method: " + Spelling.of(method))
                .oneCovariance();
    }

    public FamilySettings oneCovariance() {
        return refuse(!plan.model().covariance().equals(List.of(Covariance.US)), "A structured model.covariance")
                .refuse(plan.model().covarianceByArm(), "model.covarianceByArm");
    }

    /** For a continuous outcome. */
    public FamilySettings nothingOfProbit() {
        ModelSpec model = plan.model();
        Inference.Sampler sampler = Objects.requireNonNullElse(plan.inference().sampler(), Inference.Sampler.MDA);
        return refuse(model.response() != null, "model.response (a responder analysis has analysis.response)")
                .refuse(model.categories() != null, "model.categories")
                .refuse(model.prior().cutpointVariance() != null, "model.prior.cutpointVariance")
                .refuse(model.prior().determinantPower() != null, "model.prior.determinantPower")
                .refuse(
                        sampler != Inference.Sampler.MDA && sampler != Inference.Sampler.FDA,
                        "inference.sampler: " + Spelling.of(sampler));
    }

    public List<Fault> faults() {
        return faults;
    }
}
