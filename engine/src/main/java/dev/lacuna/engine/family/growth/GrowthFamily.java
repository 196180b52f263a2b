package dev.lacuna.engine.family.growth;

import dev.lacuna.engine.design.Collinearity;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.design.Identification;
import dev.lacuna.engine.family.ChainSettings;
import dev.lacuna.engine.family.Family;
import dev.lacuna.engine.family.FamilySettings;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.plan.Assignment;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.Growth;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.Prior;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The latent growth family. */
public final class GrowthFamily implements Family {
    private static final Pattern NUMBER = Pattern.compile("\\D*?(-?\\d+(?:\\.\\d+)?)\\D*");

    @Override
    public int defaultImputations() {
        return 500;
    }

    @Override
    public Plan withDefaults(Plan plan, Trial trial) {
        if (plan.inference().method() != Inference.Method.BAYES) {
            return plan;
        }
        Growth given = plan.model().growth();
        boolean anyoneLeaves = IntStream.range(0, trial.subjectCount())
                .map(trial.grid()::visitsBeforeDropout)
                .anyMatch(seen -> seen > 0 && seen < trial.visitCount());
        return ChainSettings.fill(plan, Inference.Sampler.MDA, 1000, 100, 50_000)
                .growth(new Growth(
                        Objects.requireNonNullElse(given.loadings(), Growth.Loadings.FREE),
                        Objects.requireNonNullElse(
                                given.dropout(), anyoneLeaves ? Growth.Dropout.INFORMATIVE : Growth.Dropout.NONE),
                        given.times() != null ? given.times() : times(trial.visits(), given.loadings()),
                        given.prior()))
                .build();
    }

    /** The number in each label, if all have the same unit. Free loadings use times only to centre a weak prior, so there the order will do. */
    private static @Nullable List<Double> times(List<String> visits, Growth.@Nullable Loadings loadings) {
        List<Double> numbers = visits.stream()
                .map(NUMBER::matcher)
                .filter(Matcher::matches)
                .map(matcher -> Double.valueOf(matcher.group(1)))
                .toList();
        long units = visits.stream()
                .map(visit -> visit.replaceAll("[-.\\d\\s]", ""))
                .distinct()
                .count();
        if (units == 1 && areTimes(numbers, visits.size())) {
            return numbers;
        }
        return loadings == Growth.Loadings.LINEAR
                ? null
                : IntStream.range(0, visits.size()).mapToObj(t -> (double) t).toList();
    }

    private static boolean areTimes(@Nullable List<Double> times, int visits) {
        return times != null
                && times.size() == visits
                && IntStream.range(1, visits)
                        .allMatch(t -> times.get(t) > times.get(t - 1) && Double.isFinite(times.get(t) - times.get(0)));
    }

    @Override
    public List<Fault> checkPlan(Plan plan, Trial trial) {
        var settings = new FamilySettings(plan, trial)
                .onlyBayesWithOneCovariance()
                .nothingOfProbit()
                .refuse(plan.inference().sampler() == Inference.Sampler.FDA, "inference.sampler: fda")
                .refuse(!plan.model().prior().equals(Prior.DEFAULT), "A model.prior other than model.prior.growth")
                .refuse(!plan.model().commonCovariates().isEmpty(), "model.commonCovariates")
                .refuse(trial.events() != null, "data.events")
                .refuse(trial.arms().count() == 1 && !plan.tippingPoints().isEmpty(), "With no arms, tippingPoints");
        for (Scenario scenario : plan.scenarios()) {
            String name = " of scenario \"" + scenario.name() + "\"";
            settings.refuse(
                            !scenario.strategy().equals(new Assignment.Same(Strategy.MAR)),
                            "The model says what follows dropout, so the strategy" + name)
                    .refuse(
                            scenario.delta() != null && scenario.delta().kind() == Delta.Kind.CONDITIONAL,
                            "The conditional delta" + name);
        }
        return settings.faults();
    }

    @Override
    public List<Fault> check(Plan plan, Trial trial, List<Rule> rules) {
        var faults = new ArrayList<>(
                trial.arms().isNone() ? Identification.checkVisits(trial) : Identification.checkArms(trial));
        Growth growth = plan.model().growth();
        Design design = Design.of(trial, plan.model());
        faults.addAll(Collinearity.check(design, trial));
        if (trial.visitCount() < 3) {
            faults.add(Fault.of("A growth curve needs at least 3 visits."));
        } else if (!areTimes(growth.times(), trial.visitCount())) {
            faults.add(Fault.of("model.times must give each of the " + trial.visitCount()
                    + " visits a time, in increasing order."));
        } else if (growth.prior() == null
                && !(GrowthPrior.following(trial, design, 1).residualScale() > 0)) {
            faults.add(Identification.outcomeFault(
                    trial, "The changes between successive visits do not vary, so there is no residual variance."));
        }
        if (design.varies()) {
            faults.add(Fault.of("The growth factors' covariates cannot vary with time."));
        }
        if (growth.prior() != null && !isProper(growth.prior())) {
            faults.add(Fault.of("model.prior.growth needs 2 factor means, 4 dropout means, covarianceDf above 1, and"
                    + " variances, shapes and scales above 0."));
        }
        return faults;
    }

    private static boolean isProper(Growth.StatedPrior prior) {
        return prior.factorMean().size() == 2
                && prior.dropoutMean().size() == 4
                && DoubleStream.of(
                                prior.loadingVariance(),
                                prior.residualShape(),
                                prior.residualScale(),
                                prior.factorVariance(),
                                prior.effectVariance(),
                                prior.covarianceDf() - 1,
                                prior.covarianceScale(),
                                prior.dropoutVariance())
                        .allMatch(value -> value > 0 && Double.isFinite(value));
    }

    @Override
    public Model model(Plan plan, Trial trial) {
        Growth growth = plan.model().growth();
        List<Double> times = Objects.requireNonNull(growth.times());
        double[] scores = times.stream()
                .mapToDouble(time -> (time - times.get(0)) / (times.get(1) - times.get(0)))
                .toArray();
        Design design = Design.of(trial, plan.model());
        int dropoutTerms = switch (Objects.requireNonNull(growth.dropout())) {
            case INFORMATIVE -> 4;
            case IGNORABLE -> 2;
            case NONE -> 0;
        };
        GrowthPrior prior = growth.prior() == null
                ? GrowthPrior.following(trial, design, scores[scores.length - 1])
                : GrowthPrior.stated(growth.prior(), design.width());
        return new GrowthModel(
                new LatentGrowth(trial, design, scores, growth.loadings() == Growth.Loadings.FREE, dropoutTerms, prior),
                plan);
    }
}
