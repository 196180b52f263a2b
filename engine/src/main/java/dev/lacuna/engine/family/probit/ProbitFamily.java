package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.design.Collinearity;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.design.Identification;
import dev.lacuna.engine.family.ChainSettings;
import dev.lacuna.engine.family.Family;
import dev.lacuna.engine.family.FamilySettings;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.family.sequential.ConjugatePrior;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.Prior;
import dev.lacuna.engine.plan.Response;
import dev.lacuna.engine.text.Spelling;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The binary and ordinal families. */
public final class ProbitFamily implements Family {
    private static final int BURN_IN = 3000;
    private static final int ORDINAL_THIN = 100;

    /** Two categories say less about a latent value than several do, so the chain moves more slowly. */
    private static final int BINARY_THIN = 250;

    private static final double CUTPOINT_VARIANCE = 100;

    /** A draw carries latent values, and must fit one event: 8 MB. */
    private static final long LARGEST_DRAW = 1_000_000;

    @Override
    public Plan withDefaults(Plan plan, Trial trial) {

        ModelSpec spec = plan.model();
        boolean binary = spec.family() == ModelSpec.Family.BINARY;
        var defaults = new Prior(
                trial.visitCount() + 1.0,
                null,
                new Prior.Values.Standardised(CommonEffectsStep.STANDARDISED_PRECISION),
                new Prior.Values.Scalar(0),
                binary ? null : CUTPOINT_VARIANCE,
                0.0);
        int thin = binary ? BINARY_THIN : ORDINAL_THIN;
        PlanBuilder builder = plan.inference().method() != Inference.Method.BAYES
                ? plan.toBuilder()
                : ChainSettings.fill(plan, Inference.Sampler.MDA, BURN_IN, thin, 1000L * thin)
                        .prior(spec.prior().or(defaults));
        var categories = new Categories(trial.grid());
        Response response = binary && spec.response() == null ? categories.defaultResponse() : spec.response();
        if (response != null) {
            builder.response(response)
                    .analysisResponse(Objects.requireNonNullElse(plan.analysis().response(), response));
        }
        List<List<String>> levels = !binary && spec.categories() == null ? categories.byDefault() : null;
        return (levels == null ? builder : builder.categories(levels)).build();
    }

    @Override
    public List<Fault> checkPlan(Plan plan, Trial trial) {
        ModelSpec spec = plan.model();
        boolean binary = spec.family() == ModelSpec.Family.BINARY;
        var settings = new FamilySettings(plan, trial)
                .onlyBayesWithOneCovariance()
                .refuse(spec.transform() != ModelSpec.Transform.NONE, "model.transform")
                .refuse(spec.prior().scale() != null, "model.prior.scale")
                .refuse(binary && spec.categories() != null, "model.categories")
                .refuse(binary && spec.prior().cutpointVariance() != null, "model.prior.cutpointVariance")
                .refuse(!binary && spec.response() != null, "model.response");
        return settings.faults();
    }

    @Override
    public Coded code(Plan plan, Trial trial, List<Fault> faults) {
        return new Categories(trial.grid()).code(plan, trial, faults);
    }

    @Override
    public List<Fault> check(Plan plan, Trial trial, List<Rule> rules) {
        var faults = new ArrayList<Fault>();
        Probit model = probit(plan, trial, faults);
        faults.addAll(Collinearity.check(model.design(), trial));
        checkPrior(plan.model().prior(), model, faults);
        if (faults.isEmpty()) {
            faults.addAll(new ProbitCheck(model).faults());
        }
        faults.addAll(Identification.checkArms(trial));
        if ((long) trial.grid().incomplete().length * model.visits() > LARGEST_DRAW) {
            faults.add(Fault.of("The subjects with a missing outcome have more than " + LARGEST_DRAW
                    + " visits between them, which is more than a probit draw can carry."));
        }
        return faults;
    }

    private static void checkPrior(Prior prior, Probit model, List<Fault> faults) {
        if (!(model.prior().conjugate().df() > model.visits() - 1)) {
            faults.add(Fault.of("model.prior.df must be above " + (model.visits() - 1)
                    + ", one less than the visits, or the correlation's prior is improper."));
        }
        if (prior.cutpointVariance() != null && !(prior.cutpointVariance() > 0)) {
            faults.add(Fault.of("model.prior.cutpointVariance must be above 0, or flat."));
        }
        double power = Objects.requireNonNull(prior.determinantPower());
        if (!(power >= 0 && Double.isFinite(power))) {
            faults.add(Fault.of("model.prior.determinantPower must be 0 or more, or the prior could be improper."));
        }
        boolean isFree = model.sampler() == Inference.Sampler.MDA || model.sampler() == Inference.Sampler.FDA;
        if (!isFree && !model.design().isMultivariateRegression()) {
            faults.add(Fault.of("inference.sampler: " + Spelling.of(model.sampler())
                    + " cannot serve common or time-varying covariates. Leave it out."));
        }
        if (model.sampler() == Inference.Sampler.MARGINAL && model.prior().hasMean()) {
            faults.add(Fault.of("inference.sampler: marginal needs a model.prior.mean of 0. Use joint or sequential."));
        }
    }

    static Probit probit(Plan plan, Trial trial, List<Fault> faults) {
        Design design = Design.of(trial, plan.model());
        Prior stated = plan.model().prior();
        var prior = new ProbitPrior(
                ConjugatePrior.of(stated.or(Prior.JEFFREYS), trial.visitCount(), design, faults),
                design,
                Objects.requireNonNullElse(stated.cutpointVariance(), CUTPOINT_VARIANCE),
                Objects.requireNonNull(stated.determinantPower()));
        return new Probit(
                trial, design, prior, Objects.requireNonNull(plan.inference().sampler()));
    }

    @Override
    public Model model(Plan plan, Trial trial) {
        return new ProbitModel(probit(plan, trial, new ArrayList<>()), plan);
    }
}
