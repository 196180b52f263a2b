package dev.lacuna.engine.protocol;

import dev.lacuna.engine.family.DirectModel;
import dev.lacuna.engine.family.ImputationModel;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.method.Imputing;
import dev.lacuna.engine.outcome.ModelScale;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.results.Description;
import dev.lacuna.engine.results.FitSummary;
import dev.lacuna.engine.results.Scales;
import dev.lacuna.engine.text.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gathers the words of a protocol's components. */
public final class Describer {
    private static final String UNTESTABLE =
            "The observed data cannot show which assumption about the missing outcomes is true.";

    private final Protocol protocol;
    private final Model model;
    private final FitSummary fit;
    private final boolean hasArms;

    private Describer(Protocol protocol, FitSummary fit) {
        this.protocol = protocol;
        this.fit = fit;
        model = protocol.model();
        hasArms = !protocol.trial().layout().treatmentColumn(protocol.trial()).isEmpty();
    }

    public static Description describe(Protocol protocol, FitSummary fit) {
        var describer = new Describer(protocol, fit);
        return protocol.estimation() instanceof Protocol.FromCompletedData completed
                ? describer.of(completed)
                : describer.of(((Protocol.FromModel) protocol.estimation()).model());
    }

    private Description of(DirectModel direct) {
        List<Description.Entry> terms = modelTerms("Model");
        terms.add(methodTerm(direct.describeFitting()));
        terms.addAll(direct.describeAnalysis());
        terms.add(new Description.Entry("Variance", direct.describeVariance()));
        terms.add(new Description.Entry(
                "Tests", direct.describeTests(protocol.plan().significance())));
        Optional<String> missing = direct.describeMissing();
        List<Description.Entry> scenarios =
                missing.isPresent() ? List.of() : ScenarioWords.of(protocol, Optional.empty());
        return description(
                Scales.ofMeans(model.outcomeName(), hasArms, ""), false, missing.orElse(UNTESTABLE), scenarios, terms);
    }

    private Description of(Protocol.FromCompletedData estimation) {
        Imputing procedure = estimation.procedure();
        List<Description.Entry> terms = modelTerms("Imputation model");
        Optional<String> prior = procedure.describePrior();
        prior.ifPresent(words -> terms.add(new Description.Entry("Prior", words)));
        terms.add(methodTerm(procedure.describe(fit.imputations())));
        terms.add(new Description.Entry("Analysis", estimation.analysis().describe()));
        terms.add(new Description.Entry("Variance", procedure.describeVariance()));
        if (hasArms) {
            terms.add(new Description.Entry(
                    "Tests", protocol.plan().significance().describeByVisit()));
        }
        Optional<ImputationModel.OwnAssumption> own = procedure.model().ownAssumption();
        String start = own.isPresent() ? own.get().start() : ScenarioWords.events(protocol);
        Scales scales = estimation.analysisModel().scales(model.outcomeName(), hasArms);
        return description(scales, prior.isPresent(), start + " " + UNTESTABLE, ScenarioWords.of(protocol, own), terms);
    }

    private List<Description.Entry> modelTerms(String title) {
        var terms = new ArrayList<>(List.of(new Description.Entry(title, model.describe(fit))));
        if (model.scale() == ModelScale.LOG) {
            terms.add(
                    new Description.Entry(
                            "Scale",
                            "The model and the analysis are of the natural logarithm of "
                                    + protocol.trial().outcome().name()
                                    + ". Estimates, intervals and any deltas are on the log scale, where a difference is the logarithm of a ratio of geometric means."));
        }
        List<String> logged =
                protocol.plan().settings().find(ModelKeys.LOG_COVARIATES).orElse(List.of());
        if (!logged.isEmpty()) {
            terms.add(new Description.Entry(
                    "Logged covariates",
                    "The model, its coefficients and the analysis take the natural logarithm of " + Prose.list(logged)
                            + "."));
        }
        return terms;
    }

    private Description.Entry methodTerm(String how) {
        return new Description.Entry("Method", protocol.method().title() + ": " + how);
    }

    private Description description(
            Scales scales,
            boolean hasPosterior,
            String missing,
            List<Description.Entry> scenarios,
            List<Description.Entry> terms) {
        String title = model.title() + " analysis of " + model.outcomeName();
        return new Description(
                title,
                model.scale(),
                scales,
                model.reportsRatios(),
                protocol.plan().significance().margin(),
                protocol.method().title(),
                hasPosterior,
                missing,
                scenarios,
                List.copyOf(terms),
                model.criteria());
    }
}
