package dev.lacuna.engine.catalogue;

import dev.lacuna.engine.analysis.AnalysisModel;
import dev.lacuna.engine.analysis.ancova.Ancova;
import dev.lacuna.engine.analysis.logistic.Logistic;
import dev.lacuna.engine.analysis.mmrm.Mmrm;
import dev.lacuna.engine.analysis.proportion.Proportion;
import dev.lacuna.engine.analysis.proportionalodds.ProportionalOdds;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.family.ModelFamily;
import dev.lacuna.engine.family.crossover.CrossoverFamily;
import dev.lacuna.engine.family.crossover.MonteCarloEmMethod;
import dev.lacuna.engine.family.growth.GrowthFamily;
import dev.lacuna.engine.family.normal.NormalFamily;
import dev.lacuna.engine.family.probit.ProbitFamily;
import dev.lacuna.engine.family.skewt.SkewTFamily;
import dev.lacuna.engine.key.Component;
import dev.lacuna.engine.method.InferenceMethod;
import dev.lacuna.engine.method.approximatebayes.ApproximateBayes;
import dev.lacuna.engine.method.bayes.Bayes;
import dev.lacuna.engine.method.bootstrapml.BootstrapMl;
import dev.lacuna.engine.method.conditionalmean.ConditionalMean;
import dev.lacuna.engine.method.likelihood.Likelihood;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.strategy.ImputationStrategy;
import dev.lacuna.engine.strategy.causal.CausalModel;
import dev.lacuna.engine.strategy.cir.CopyIncrements;
import dev.lacuna.engine.strategy.cr.CopyReference;
import dev.lacuna.engine.strategy.ecr.ExtendedCopyReference;
import dev.lacuna.engine.strategy.j2r.JumpToReference;
import dev.lacuna.engine.strategy.lmcf.LastMeanCarriedForward;
import dev.lacuna.engine.strategy.mar.MissingAtRandom;
import dev.lacuna.engine.strategy.mcr.ModifiedCopyReference;
import java.util.List;
import java.util.Optional;

/**
 * Every family, method, strategy and analysis. This is the only place in the engine, outside its own package, that
 * names one. The first family is the default, and the order is that in which messages and the schema list them.
 */
public record Components(
        List<ModelFamily> families,
        List<InferenceMethod> methods,
        List<ImputationStrategy> strategies,
        List<AnalysisModel> analyses) {
    public static final Components ALL = new Components(
            List.of(
                    new NormalFamily(),
                    SkewTFamily.T,
                    SkewTFamily.SKEW_NORMAL,
                    SkewTFamily.SKEW_T,
                    ProbitFamily.BINARY,
                    ProbitFamily.ORDINAL,
                    new GrowthFamily(),
                    new CrossoverFamily()),
            List.of(
                    new Bayes(),
                    new ApproximateBayes(),
                    new BootstrapMl(),
                    new ConditionalMean(),
                    new Likelihood(),
                    new MonteCarloEmMethod()),
            List.of(
                    new MissingAtRandom(),
                    new JumpToReference(),
                    new CopyReference(),
                    new CopyIncrements(),
                    new LastMeanCarriedForward(),
                    new ExtendedCopyReference(),
                    new ModifiedCopyReference(),
                    new CausalModel()),
            List.of(new Ancova(), new Mmrm(), new Proportion(), new Logistic(), new ProportionalOdds()));

    /** Empty for a name from a later version. */
    public static <C extends Component> Optional<C> named(List<C> components, String name) {
        for (C component : components) {
            if (component.name().equals(name)) {
                return Optional.of(component);
            }
        }
        return Optional.empty();
    }

    /** The one that a plan names, or the default. */
    public ModelFamily familyOf(Plan plan) {
        Optional<String> name = plan.settings().find(ModelKeys.FAMILY);
        return name.isPresent() ? named(families, name.get()).orElseThrow() : families.get(0);
    }

    /** The one that a plan names, or its family's default. */
    public InferenceMethod methodOf(Plan plan) {
        Optional<String> name = plan.settings().find(InferenceKeys.METHOD);
        return name.isPresent() ? named(methods, name.get()).orElseThrow() : usualMethod(familyOf(plan));
    }

    public InferenceMethod usualMethod(ModelFamily family) {
        for (InferenceMethod method : methods) {
            if (method.serves(family)) {
                return method;
            }
        }
        throw new IllegalStateException("No method serves " + family.name());
    }

    public AnalysisModel usualAnalysis(Model model, boolean statesResponse) {
        for (AnalysisModel analysis : analyses) {
            if (analysis.isUsualFor(model, statesResponse)) {
                return analysis;
            }
        }
        throw new IllegalStateException("No analysis is the usual one for this model");
    }
}
