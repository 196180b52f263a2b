package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.design.Collinearity;
import dev.lacuna.engine.design.Identification;
import dev.lacuna.engine.family.Family;
import dev.lacuna.engine.family.FamilySettings;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.AnalysisSpec;
import dev.lacuna.engine.plan.Imputations;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.text.Spelling;
import dev.lacuna.engine.trial.Crossover;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The crossover family. */
public final class CrossoverFamily implements Family {
    private static final int IMPUTATIONS = 100;

    private static boolean imputes(Plan plan) {
        return plan.inference().method() == Inference.Method.MCEM
                || plan.analysis().comparators().contains(AnalysisSpec.Comparator.PREDICTIVE_MEAN_MATCHING);
    }

    @Override
    public Plan withDefaults(Plan plan, Trial trial) {
        return imputes(plan) && plan.inference().imputations() == null
                ? plan.toBuilder().imputations(IMPUTATIONS).build()
                : plan;
    }

    @Override
    public List<Fault> checkPlan(Plan plan, Trial trial) {
        Inference inference = plan.inference();
        var settings = new FamilySettings(plan, trial)
                .oneCovariance()
                .nothingOfProbit()
                .refuse(
                        inference.method() != Inference.Method.LIKELIHOOD
                                && inference.method() != Inference.Method.MCEM,
                        "inference.method: " + Spelling.of(inference.method()))
                .refuse(inference.df() != null, "inference.df")
                .refuse(inference.imputations() instanceof Imputations.Precision, "inference.imputations.mcse")
                .refuse(
                        inference.imputations() != null && !imputes(plan),
                        "Without mcem or matching, inference.imputations")
                .refuse(!plan.covariateNames().isEmpty(), "A covariate")
                .refuse(plan.analysis().lsMeans() != AnalysisSpec.LsMeans.COUNTERFACTUAL, "analysis.lsMeans")
                .refuse(trial.events() != null, "data.events");
        if (trial.crossover() == null) {
            settings.faults().add(Fault.of("A crossover model needs data.period."));
        }
        return settings.faults();
    }

    @Override
    public List<Fault> check(Plan plan, Trial trial, List<Rule> rules) {
        Crossover design = Objects.requireNonNull(trial.crossover());
        if (design.treatments().count() < 2) {
            return List.of(Fault.of("There is only one treatment, so there is nothing to compare.")
                    .inColumn(design.treatments().column()));
        }
        var layout = new EffectColumns(trial, null);
        var fit = new MixedFit(layout, layout.values);
        var faults = new ArrayList<Fault>();
        for (String cause : Collinearity.describeLabelled(layout.terms(), fit.products(0))) {
            boolean confounded = cause.startsWith(design.treatments().column() + "=")
                    && cause.contains(" " + design.periods().column() + "=");
            faults.add(Fault.of(
                    confounded
                            ? "Treatment is confounded with period: " + cause
                                    + ". The observed sequences must differ in their order."
                            : "The observed values do not determine the model: " + cause + "."));
        }
        if (faults.isEmpty() && !fit.hasErrorVariance()) {
            faults.add(
                    Identification.outcomeFault(
                            trial,
                            "Too few subjects have two differing outcomes, so the error variance cannot be told from the subjects' variance."));
        }
        return faults;
    }

    /** One column for each period: the mean of its responses where only whole periods are missing, else the first. */
    @Override
    public Optional<OutcomeGrid> tableForMcarTest(Trial trial) {
        Crossover design = Objects.requireNonNull(trial.crossover());
        int m = design.measures().count();
        var means = new double[trial.subjectCount()][design.periods().count()];
        var firsts = new double[means.length][design.periods().count()];
        boolean wholePeriods = true;
        for (int i = 0; i < means.length; i++) {
            double[] y = trial.grid().values()[i];
            for (int j = 0; j < y.length; j++) {
                means[i][j / m] += y[j] / m;
                firsts[i][j / m] = y[j - j % m];
                wholePeriods &= Double.isNaN(y[j]) == Double.isNaN(y[j - j % m]);
            }
        }
        return Optional.of(new Measured(trial.outcome().name(), wholePeriods ? means : firsts));
    }

    @Override
    public Model model(Plan plan, Trial trial) {
        return new CrossoverModel(plan, trial);
    }
}
