package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.design.Collinearity;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.design.Identification;
import dev.lacuna.engine.family.BayesianModel;
import dev.lacuna.engine.family.ChainSettings;
import dev.lacuna.engine.family.Lazy;
import dev.lacuna.engine.family.MeanTerms;
import dev.lacuna.engine.family.Posterior;
import dev.lacuna.engine.family.sequential.ConjugatePrior;
import dev.lacuna.engine.family.sequential.PriorMatrix;
import dev.lacuna.engine.family.sequential.WishartPrior;
import dev.lacuna.engine.impute.Assumption;
import dev.lacuna.engine.impute.Completion;
import dev.lacuna.engine.impute.FurtherDelta;
import dev.lacuna.engine.impute.PointEstimate;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.outcome.ModelScale;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.plan.Response;
import dev.lacuna.engine.plan.SamplerKind;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.results.FitSummary;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.text.Spelling;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The binary or ordinal family with its settings. */
final class ProbitModel implements BayesianModel {
    private static final int BURN_IN = 3000;
    private static final int ORDINAL_THIN = 100;

    /** Two categories say less about a latent value than several do, so the chain moves more slowly. */
    private static final int BINARY_THIN = 250;

    /**
     * An SD of 1.4 for the average subject's latent mean, and for the effect of one SD of each column. A wider prior lets a
     * visit with no responder pull later ones through CR and CIR, and a tighter one shrinks large effects.
     */
    private static final double STANDARDISED_PRECISION = 0.5;

    private static final double CUTPOINT_VARIANCE = 100;
    private static final int PILOT_ITERATIONS = 10_000;

    /** A draw carries latent values, and must fit one event: 8 MB. */
    private static final long LARGEST_DRAW = 1_000_000;

    private final Categories categories;
    private final Trial trial;
    private final MeanTerms terms;
    private final Design design;
    private final Edition edition;
    private final SamplerKind sampler;
    private final WishartPrior stated;
    private final double cutpointVariance;
    private final double determinantPower;

    /** Empty if the stated one has a fault. */
    private final Optional<ProbitPrior> prior;

    ProbitModel(Claims keys, Trial given, Categories categories) {
        this.categories = categories;
        edition = keys.edition();
        trial = given.withOutcome(categories.outcome());
        terms = MeanTerms.claimWithOneCovariance(keys);
        design = terms.design(trial);
        sampler = keys.get(InferenceKeys.SAMPLER, SamplerKind.MDA);
        int p = trial.visitCount();
        var precision = new PriorMatrix.Standardised(STANDARDISED_PRECISION);
        stated = new WishartPrior(p + 1.0, PriorMatrix.Scalar.ZERO, precision, PriorMatrix.Scalar.ZERO)
                .claimWithoutScale(keys);
        cutpointVariance =
                categories.isBinary() ? CUTPOINT_VARIANCE : keys.get(ProbitKeys.CUTPOINT_VARIANCE, CUTPOINT_VARIANCE);
        determinantPower = keys.get(ProbitKeys.DETERMINANT_POWER, 0.0);
        boolean isProper = stated.df() > p - 1;
        if (!isProper) {
            keys.refuse(
                    WishartPrior.DF,
                    "model.prior.df must be above " + (p - 1)
                            + ", one less than the visits, or the correlation's prior is improper.");
        }
        Optional<ConjugatePrior> conjugate = ConjugatePrior.of(stated, p, design, keys);
        prior = conjugate.isPresent() && isProper
                ? Optional.of(new ProbitPrior(conjugate.get(), design, cutpointVariance, determinantPower))
                : Optional.empty();
        boolean servesAnyMean = sampler == SamplerKind.MDA || sampler == SamplerKind.FDA;
        if (!servesAnyMean && !design.isMultivariateRegression()) {
            keys.refuse(
                    InferenceKeys.SAMPLER,
                    "inference.sampler: " + Spelling.of(sampler)
                            + " cannot serve common or time-varying covariates. Leave it out.");
        }
        if (sampler == SamplerKind.MARGINAL && prior.isPresent() && prior.get().hasMean()) {
            keys.refuse(
                    InferenceKeys.SAMPLER,
                    "inference.sampler: marginal needs a model.prior.mean of 0. Use joint or sequential.");
        }
    }

    private Probit on(Trial fitted) {
        return new Probit(fitted, design, prior.orElseThrow(), sampler);
    }

    @Override
    public Trial trial() {
        return trial;
    }

    @Override
    public ModelScale scale() {
        return ModelScale.LATENT;
    }

    @Override
    public List<String> baselineCovariates() {
        return terms.baseline(trial);
    }

    @Override
    public boolean isOfResponses() {
        return categories.isBinary();
    }

    @Override
    public Optional<Response> claimResponse(Claims keys) {
        return categories.claimResponse(keys);
    }

    @Override
    public List<Fault> check(Trial fitted, List<Rule> rules) {
        var faults = new ArrayList<>(Collinearity.check(design, fitted));
        if (faults.isEmpty() && prior.isPresent() && categories.isSound()) {
            faults.addAll(new ProbitCheck(on(fitted)).faults());
        }
        faults.addAll(Identification.checkArms(fitted));
        if ((long) fitted.grid().incomplete().length * fitted.visitCount() > LARGEST_DRAW) {
            faults.add(Fault.of("The subjects with a missing outcome have more than " + LARGEST_DRAW
                    + " visits between them, which is more than a probit draw can carry."));
        }
        return faults;
    }

    /** Each visit's latent scale starts at its own first cut-point, which is the last if the order is reversed. */
    @Override
    public List<Fault> objections(List<Rule> rules) {
        var faults = new ArrayList<Fault>();
        for (Rule rule : rules) {
            for (Assumption assumption : rule.assumptions()) {
                if (assumption.needsOneOrigin() && trial.grid().levels().size() > 2) {
                    faults.add(
                            rule.scenario()
                                    .fault(
                                            assumption.name()
                                                    + " is not defined for more than two categories: each visit has its own cut-points, so the answer would depend"
                                                    + " on the direction of model.categories. Use another strategy, or a binary model of the response."));
                }
            }
        }
        return faults;
    }

    @Override
    public List<String> cautions(Trial fitted, List<Rule> rules) {
        return CarriedEffects.warnings(on(fitted), rules);
    }

    @Override
    public ChainDefaults chainDefaults() {
        int thin = categories.isBinary() ? BINARY_THIN : ORDINAL_THIN;
        return new ChainDefaults(BURN_IN, thin, 1000L * thin);
    }

    @Override
    public Posterior posterior(Trial fitted) {
        return new ProbitPosterior(on(fitted));
    }

    @Override
    public Completion completion(Trial fitted, ChainSettings chains) {
        Probit model = on(fitted);
        var pilot = new Lazy<>(() -> pilotMean(model, chains));
        PointEstimate estimate = subject -> pilot.get().normal.ofSubject(subject, design, trial.arms());
        return (observed, missing, rules) ->
                new ProbitCompleter(model, observed.grid(), missing, rules, estimate, edition);
    }

    /** The mean draw of a chain of its own, since this model has no likelihood fit to offer. */
    private static ProbitState pilotMean(Probit model, ChainSettings chains) {
        var posterior = new ProbitPosterior(model);
        Chain chain = posterior.chain(Rng.of(chains.seed(), Rng.Purpose.CHAIN, -1));
        for (int iteration = 0; iteration < chains.burnIn(); iteration++) {
            chain.step(true);
        }
        var parameters = new double[posterior.labels().size()];
        var draw = new double[posterior.drawSize()];
        var mean = new double[draw.length];
        for (int iteration = 0; iteration < PILOT_ITERATIONS; iteration++) {
            chain.step(false);
            chain.parameters(parameters);
            chain.draw(draw);
            Matrices.addScaled(mean, 1.0 / PILOT_ITERATIONS, draw, draw.length);
        }
        ProbitState state = model.emptyState();
        state.read(mean, 0);
        return state;
    }

    @Override
    public FurtherDelta furtherDelta() {
        return new LatentDelta(trial.grid().levels().size());
    }

    @Override
    public String describe(FitSummary fit) {
        return categories.describe(outcomeName())
                + " The latent values have an unstructured correlation over the visits. " + terms.describe(trial);
    }

    @Override
    public String describePrior() {
        String cutpoints = Double.isInfinite(cutpointVariance)
                ? " The cut-points have a flat prior."
                : " The cut-points are ordered normals about 0, with variance " + Numbers.exact(cutpointVariance) + ".";
        return "The correlation is that of an " + stated.describeDf()
                + (determinantPower == 0
                        ? ". "
                        : ", weighted by its determinant to the power " + Numbers.exact(determinantPower) + ". ")
                + stated.describeCoefficients()
                + (terms.common().isEmpty()
                        ? ""
                        : " Those shared by all visits are normal about 0, with SD 10 for each SD of their column.")
                + (categories.isBinary() ? "" : cutpoints);
    }

    @Override
    public String describeSampler() {
        return sampler.words();
    }
}
