package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.design.Collinearity;
import dev.lacuna.engine.design.Identification;
import dev.lacuna.engine.design.Term;
import dev.lacuna.engine.family.BayesianModel;
import dev.lacuna.engine.family.ChainSettings;
import dev.lacuna.engine.family.MeanTerms;
import dev.lacuna.engine.family.Posterior;
import dev.lacuna.engine.family.continuous.ContinuousModel;
import dev.lacuna.engine.family.continuous.ContinuousOutcome;
import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.family.continuous.LinearModelCheck;
import dev.lacuna.engine.family.continuous.LoggedCovariates;
import dev.lacuna.engine.family.sequential.ConjugatePrior;
import dev.lacuna.engine.family.sequential.PriorMatrix;
import dev.lacuna.engine.family.sequential.WishartPrior;
import dev.lacuna.engine.impute.Completion;
import dev.lacuna.engine.impute.PointEstimate;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.SamplerKind;
import dev.lacuna.engine.results.FitSummary;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A t or skew family with its settings. */
public final class SkewTModel extends ContinuousModel implements BayesianModel {
    /** Huang and Wand's scale, in SDs of the outcome: wide enough to say nothing. */
    private static final double HALF_T_SDS = 1e4;

    private final SkewTFamily family;
    private final Edition edition;
    private final SamplerKind sampler;
    private final WishartPrior stated;

    /** The scale a0 of Huang and Wand's prior; 0 for a fixed inverse-Wishart. */
    private final double halfT;

    /** Empty if the stated one has a fault. */
    private final Optional<ConjugatePrior> prior;

    SkewTModel(SkewTFamily family, Claims keys, Trial trial) {
        super(
                ContinuousOutcome.claim(keys, LoggedCovariates.claim(keys, trial)),
                MeanTerms.claimWithOneCovariance(keys));
        this.family = family;
        edition = keys.edition();
        sampler = keys.among(InferenceKeys.SAMPLER, List.of(SamplerKind.MDA, SamplerKind.FDA), ModelKeys.FAMILY);
        int p = trial.visitCount();
        stated = new WishartPrior(p + 1.0, wideScale(trial()), PriorMatrix.Scalar.ZERO, PriorMatrix.Scalar.ZERO)
                .claim(keys);
        halfT = stated.scale() instanceof PriorMatrix.HalfT scale ? scale.scale() : 0;
        Optional<ConjugatePrior> conjugate =
                ConjugatePrior.of(halfT > 0 ? stated.withScale(PriorMatrix.Scalar.ZERO) : stated, p, design, keys);
        boolean isImproper = conjugate.isPresent() && !isProper(conjugate.get(), halfT, p);
        if (isImproper) {
            keys.refuse(
                    keys.states(WishartPrior.DF) ? WishartPrior.DF : WishartPrior.SCALE,
                    "This family needs a proper prior on Sigma: model.prior.df above " + (p - 1)
                            + ", and a positive definite model.prior.scale.");
        }
        prior = isImproper ? Optional.empty() : conjugate;
        if (design.terms().subList(0, design.perVisit()).stream().anyMatch(Term::varies)) {
            keys.refuse(
                    ModelKeys.COVARIATES,
                    "In this family a time-varying covariate must be among model.commonCovariates.");
        }
    }

    private static PriorMatrix wideScale(Trial trial) {
        double[] variances = IntStream.range(0, trial.visitCount())
                .mapToDouble(trial.grid()::variance)
                .toArray();
        double variance = Matrices.sum(variances) / variances.length;
        return new PriorMatrix.HalfT(variance > 0 ? HALF_T_SDS * Math.sqrt(variance) : 1);
    }

    private static boolean isProper(ConjugatePrior prior, double halfT, int p) {
        boolean hasScale = halfT > 0 ? Double.isFinite(halfT) : new Cholesky(p).factor(prior.scale(), p);
        return hasScale && prior.df() > p - 1;
    }

    private SkewT on(Trial fitted) {
        return new SkewT(
                LinearModel.of(fitted, design, false),
                family.skewed(),
                family.heavy(),
                prior.orElseThrow(),
                halfT,
                sampler == SamplerKind.FDA);
    }

    @Override
    public List<Fault> check(Trial fitted, List<Rule> rules) {
        var faults = new ArrayList<>(Collinearity.check(design, fitted));
        if (faults.isEmpty() && prior.isPresent()) {
            faults.addAll(new LinearModelCheck(on(fitted).normal(), prior.get(), halfT == 0).check());
        }
        faults.addAll(Identification.checkArms(fitted));
        return faults;
    }

    @Override
    public ChainDefaults chainDefaults() {
        return family.skewed() ? new ChainDefaults(5000, 50, 100_000) : new ChainDefaults(1000, 20, 20_000);
    }

    @Override
    public Posterior posterior(Trial fitted) {
        return new SkewTPosterior(on(fitted));
    }

    @Override
    public Completion completion(Trial fitted, ChainSettings chains) {
        SkewT model = on(fitted);
        PointEstimate estimate = model.normal().pointEstimate(model.normal()::unstructuredReml);
        return (observed, missing, rules) ->
                new SkewTCompleter(model, observed.grid(), missing, rules, estimate, edition);
    }

    @Override
    public String describe(FitSummary fit) {
        String tails =
                " Its tails are heavy: each subject has a weight, which is low if their outcomes are far from the rest, and their imputed values then vary more.";
        String skewness =
                " It is skewed, by an amount for each visit that is the same in every arm, so an arm’s effect is still a difference in means.";
        return outcomeName() + " is multivariate " + family.name() + " over the visits." + (family.heavy() ? tails : "")
                + (family.skewed() ? skewness : "") + " The scale matrix is unstructured, and the same in every arm. "
                + terms.describe(trial());
    }

    @Override
    public String describePrior() {
        return "The scale matrix " + stated.describe(!terms.common().isEmpty())
                + (family.skewed() ? " Each visit’s skewness has a wide t prior about 0." : "")
                + (family.heavy()
                        ? " The tails’ degrees of freedom have a penalised-complexity prior, with half of it below 10."
                        : "");
    }

    @Override
    public String describeSampler() {
        return sampler.words();
    }
}
