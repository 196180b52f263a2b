package dev.lacuna.engine.protocol;

import dev.lacuna.engine.analysis.Analysis;
import dev.lacuna.engine.analysis.AnalysisModel;
import dev.lacuna.engine.catalogue.Components;
import dev.lacuna.engine.catalogue.Vocabulary;
import dev.lacuna.engine.family.DirectModel;
import dev.lacuna.engine.family.ImputationModel;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.family.ModelFamily;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.method.Imputing;
import dev.lacuna.engine.method.InferenceMethod;
import dev.lacuna.engine.method.Procedure;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.Imputations;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanKeys;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.tipping.TippingRequest;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Resolves a plan against a trial. The method has its family claim their keys, then come the scenarios and the
 * analysis, and whatever is left is refused. Each step goes on after a fault, so that one answer has them all.
 */
public final class Resolution {
    private final Components components;
    private final Plan plan;
    private final Trial trial;
    private final Limits limits;
    private final boolean isStored;
    private final List<Fault> faults = new ArrayList<>();
    private final Blame blame;
    private final Claims keys;
    private final ModelFamily family;
    private final InferenceMethod named;

    /** The one named, or if that cannot fit the family, one that can. */
    private final InferenceMethod method;

    private Resolution(Components components, Plan plan, Trial trial, Limits limits, Optional<Edition> stored) {
        isStored = stored.isPresent();
        this.components = components;
        this.plan = plan;
        this.trial = trial;
        this.limits = limits;
        keys = new Claims(plan.settings(), stored.orElse(Edition.CURRENT), "", faults);
        blame = new Blame(plan.settings());
        family = components.familyOf(plan);
        named = components.methodOf(plan);
        method = named.serves(family) ? named : components.usualMethod(family);
        keys.use(ModelKeys.FAMILY, family.name());
        keys.use(InferenceKeys.METHOD, method.name());
        keys.get(AnalysisKeys.ALPHA);
        keys.get(AnalysisKeys.ALTERNATIVE);
        if (!named.serves(family)) {
            keys.inapplicable(InferenceKeys.METHOD, "inference.method: " + named.name(), ModelKeys.FAMILY);
        }
    }

    /** @throws RefusedException with every fault */
    public static Protocol of(Components components, Plan plan, Trial trial, Limits limits) {
        return new Resolution(components, plan, trial, limits, Optional.empty()).resolve();
    }

    /** Of a plan that this version or an earlier one accepted: see {@link Model#objections}. */
    public static Protocol ofStored(Components components, Plan plan, Trial trial, Edition edition) {
        return new Resolution(components, plan, trial, Limits.NONE, Optional.of(edition)).resolve();
    }

    private Protocol resolve() {
        requireSize();
        Procedure procedure = method.resolve(family, keys, trial);
        blame.note(faults, "model.family", "model.", "inference.");
        boolean takesStrategies = procedure instanceof Imputing imputing
                && imputing.model().ownAssumption().isEmpty();
        Scenarios scenarios = Scenarios.resolve(components, plan, keys, trial, takesStrategies, faults);
        keys.use(PlanKeys.SCENARIOS, List.copyOf(scenarios.echoed()));
        List<Rule> rules = scenarios.settings().stream()
                .map(scenario -> new Rule(scenario, trial))
                .toList();
        rules.forEach(rule -> faults.addAll(rule.faults()));
        blame.note(faults, "scenarios");

        Protocol.Estimation estimation = procedure instanceof Imputing imputing
                ? fromCompletedData(imputing, rules)
                : fromModel(((Procedure.Direct) procedure).model(), rules);
        Optional<Imputations> fewer = estimation instanceof Protocol.FromCompletedData completed
                ? fitToSearches(completed)
                : Optional.empty();
        if (fewer.isPresent()) {
            return of(
                    components,
                    plan.toBuilder().set(InferenceKeys.IMPUTATIONS, fewer.get()).build(),
                    trial,
                    limits);
        }
        Optional<AnalysisModel> analysis = estimation instanceof Protocol.FromCompletedData completed
                ? Optional.of(completed.analysisModel())
                : Optional.empty();
        blame.note(faults, "inference.imputations", "inference.iterations", "inference.", "tippingPoints");
        Margin.claim(keys, estimation, rules);
        refuseUnclaimed(analysis);
        faults.addAll(SharedFit.check(procedure.model(), rules));
        for (Fault objection : procedure.model().objections(rules)) {
            if (isStored) {
                keys.warn(objection.message());
            } else {
                faults.add(objection);
            }
        }
        blame.note(faults, "model.covariates", "model.commonCovariates", "model.family", "model.");
        if (!faults.isEmpty()) {
            throw refusal();
        }
        Cautions.add(keys, estimation, rules);
        List<Key<?>> order = Vocabulary.echoOrder(
                family, method, analysis.map(AnalysisModel::keys).orElse(List.of()));
        return new Protocol(
                new Plan(keys.echo().inOrder(order)),
                trial,
                method,
                rules,
                estimation,
                warnings(),
                idleKeys(scenarios));
    }

    private List<Warning> idleKeys(Scenarios scenarios) {
        var warnings = new ArrayList<Warning>();
        if (keys.isIdle(InferenceKeys.SEED)) {
            warnings.add(new Warning(
                    Warning.Code.MODEL,
                    "inference.seed has no effect, because nothing in this analysis is random. Leave it out."));
        }
        for (String sentence : scenarios.idleKeys()) {
            warnings.add(new Warning(Warning.Code.MODEL, sentence));
        }
        return List.copyOf(warnings);
    }

    private List<Warning> warnings() {
        return keys.cautions().stream()
                .map(caution ->
                        new Warning(caution.isOfData() ? Warning.Code.DATA : Warning.Code.MODEL, caution.message()))
                .toList();
    }

    private void requireSize() {
        List<Fault> ofTrial = SizeCheck.ofTrial(plan, trial, limits);
        List<Fault> ofScenarios = SizeCheck.ofScenarios(plan, limits);
        if (ofTrial.isEmpty() && ofScenarios.isEmpty()) {
            return;
        }
        blame.note(ofScenarios, "scenarios", "tippingPoints");
        faults.addAll(0, ofTrial);
        faults.addAll(ofScenarios);
        // Their faults quote the scenarios' names, and so could be far larger than a plan that is beyond the limits.
        if (ofScenarios.isEmpty()) {
            Scenarios.resolve(components, plan, keys, trial, true, faults);
        }
        throw refusal();
    }

    /** Each once, since the analysis and several fits can have the same fault. */
    private RefusedException refusal() {
        return new RefusedException(
                faults.stream().distinct().map(blame::locate).toList());
    }

    private Protocol.FromModel fromModel(DirectModel model, List<Rule> rules) {
        String usual = components.usualAnalysis(model, false).name();
        if (model.standsForAnalysis()) {
            keys.among(AnalysisKeys.MODEL, List.of(usual), InferenceKeys.METHOD);
        } else {
            keys.allow(AnalysisKeys.MODEL, usual);
        }
        if (!keys.use(PlanKeys.TIPPING_POINTS, plan.tippingPoints()).isEmpty()) {
            keys.inapplicable(PlanKeys.TIPPING_POINTS, "tippingPoints", InferenceKeys.METHOD);
        }
        for (Rule rule : rules) {
            if (!rule.scenario().isPlainMar() || rule.shift().isPresent()) {
                faults.add(rule.scenario()
                        .fault("a departure from MAR does not apply to " + keys.choice(InferenceKeys.METHOD) + "."));
            }
        }
        faults.addAll(SizeCheck.ofWork(model.imputations(), Optional.empty(), limits));
        return new Protocol.FromModel(model);
    }

    private Protocol.FromCompletedData fromCompletedData(Imputing procedure, List<Rule> rules) {
        ImputationModel model = procedure.model();
        if (model.ownAssumption().isPresent()) {
            refuseStrategies(rules);
        }
        AnalysisModel analysisModel = chooseAnalysis(model);
        Analysis analysis = analysisModel.resolve(keys, model);
        List<TippingRequest> tipping = TippingRequest.claim(keys, plan.tippingPoints(), analysis);
        blame.note(
                faults, "analysis.covariates", "analysis.commonCovariates", "model.covariates", "analysis.", "model.");
        String what = keys.choice(AnalysisKeys.MODEL) + analysis.variant();
        if (procedure.imputesMeans() && analysis.linearity() == Analysis.Linearity.NONE) {
            keys.inapplicable(InferenceKeys.METHOD, what + ", which needs random imputations,", InferenceKeys.METHOD);
        }
        if (procedure.analysedSamples().isPresent()
                && keys.echo().get(AnalysisKeys.STANDARD_ERRORS).isSandwich()) {
            keys.refuse(
                    AnalysisKeys.STANDARD_ERRORS,
                    "analysis.standardErrors does not apply to " + keys.choice(InferenceKeys.METHOD)
                            + ", whose variances come from resampling.");
        }
        if (!tipping.isEmpty() && trial.arms().isNone()) {
            keys.refuse(
                    PlanKeys.TIPPING_POINTS, "With no arms there is no comparison, so tippingPoints does not apply.");
        } else if (!tipping.isEmpty()
                && procedure.analysedSamples().isPresent()
                && analysis.linearity() != Analysis.Linearity.EXACT) {
            keys.inapplicable(
                    PlanKeys.TIPPING_POINTS, "A search for the tipping point of " + what, InferenceKeys.METHOD);
        }

        // The jackknife's count is that of the subjects, which has its own limit.
        long asked = keys.echo().has(InferenceKeys.IMPUTATIONS)
                ? procedure.imputations().most()
                : 0;
        faults.addAll(SizeCheck.ofWork(asked, procedure.chains(), limits));
        return new Protocol.FromCompletedData(procedure, analysisModel, analysis, tipping);
    }

    private void refuseStrategies(List<Rule> rules) {
        String reason =
                " does not apply to " + keys.choice(ModelKeys.FAMILY) + ", whose model says what follows dropout.";
        if (trial.events() != null) {
            keys.refuse(ModelKeys.FAMILY, "data.events" + reason);
        }
        for (Rule rule : rules) {
            if (!rule.scenario().isPlainMar()) {
                faults.add(rule.scenario().fault("a strategy" + reason));
            }
        }
    }

    /** The one named, or if that does not suit the model, one that does. */
    private AnalysisModel chooseAnalysis(ImputationModel model) {
        Optional<AnalysisModel> stated = keys.peek(AnalysisKeys.MODEL)
                .map(name -> Components.named(components.analyses(), name).orElseThrow());
        if (stated.isPresent() && !stated.get().suits(model)) {
            keys.inapplicable(
                    AnalysisKeys.MODEL, "analysis.model: " + stated.get().name(), ModelKeys.FAMILY);
        }
        AnalysisModel chosen = stated.isPresent() && stated.get().suits(model)
                ? stated.get()
                : components.usualAnalysis(model, keys.states(AnalysisKeys.RESPONSE));
        keys.use(AnalysisKeys.MODEL, chosen.name());
        return chosen;
    }

    /** Where the plan left the most imputations to its default, as many as the tipping searches can hold. */
    private Optional<Imputations> fitToSearches(Protocol.FromCompletedData estimation) {
        Imputations imputations = estimation.procedure().imputations();
        long most = TippingRequest.mostImputations(estimation.tipping(), estimation.analysis(), trial);
        if (imputations.most() <= most) {
            return Optional.empty();
        }
        if (imputations instanceof Imputations.Precision wanted
                && wanted.most() == Imputations.Precision.DEFAULT_MOST) {
            return Optional.of(new Imputations.Precision(wanted.mcse(), (int) most));
        }
        keys.refuse(
                InferenceKeys.IMPUTATIONS,
                "The search for these tipping points can hold " + most
                        + " imputations. Lower inference.imputations, or its max.");
        return Optional.empty();
    }

    private void refuseUnclaimed(Optional<AnalysisModel> analysis) {
        var choices = new ArrayList<Unclaimed.Choice>();
        choices.add(new Unclaimed.Choice(ModelKeys.FAMILY, family, components.families()));
        choices.add(new Unclaimed.Choice(InferenceKeys.METHOD, method, components.methods()));
        analysis.ifPresent(
                chosen -> choices.add(new Unclaimed.Choice(AnalysisKeys.MODEL, chosen, components.analyses())));
        // The keys of a component that was refused would only repeat its fault.
        var excused = new ArrayList<Key<?>>(named.serves(family) ? List.of() : named.keys());
        Optional<AnalysisModel> statedAnalysis =
                keys.peek(AnalysisKeys.MODEL).flatMap(name -> Components.named(components.analyses(), name));
        if (statedAnalysis.isPresent() && analysis.isPresent() && !statedAnalysis.equals(analysis)) {
            excused.addAll(statedAnalysis.get().keys());
        }
        for (Key<?> key : keys.unclaimed()) {
            if (!excused.contains(key)) {
                Unclaimed.refuse(keys, key, choices);
            }
        }
    }
}
