package dev.lacuna.engine.family.normal;

import dev.lacuna.engine.design.Identification;
import dev.lacuna.engine.family.BayesianModel;
import dev.lacuna.engine.family.ChainSettings;
import dev.lacuna.engine.family.Posterior;
import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.family.sequential.ConjugatePrior;
import dev.lacuna.engine.family.sequential.PriorMatrix;
import dev.lacuna.engine.family.sequential.WishartPrior;
import dev.lacuna.engine.impute.Completion;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.plan.Covariance;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.SamplerKind;
import dev.lacuna.engine.trial.IntercurrentEvent;
import dev.lacuna.engine.trial.Trial;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The normal model with its conjugate prior. */
final class BayesianNormal extends NormalModel implements BayesianModel {
    private static final int LEAST_ITERATIONS = 4000;

    /** Coefficients and covariances are nearly independent, so alternating them leaves little autocorrelation. */
    private static final int TWO_BLOCK_THIN = 3;

    private final SamplerKind sampler;
    private final WishartPrior stated;

    /** Empty if the stated one has a fault. */
    private final Optional<ConjugatePrior> prior;

    BayesianNormal(Claims keys, Trial trial) {
        super(keys, trial);
        sampler = keys.among(InferenceKeys.SAMPLER, List.of(SamplerKind.MDA, SamplerKind.FDA), ModelKeys.FAMILY);
        stated = WishartPrior.JEFFREYS.claim(keys);
        if (stated.scale() instanceof PriorMatrix.HalfT) {
            keys.inapplicable(WishartPrior.SCALE, "model.prior.scale.halfT", ModelKeys.FAMILY);
            prior = Optional.empty();
        } else {
            prior = ConjugatePrior.of(stated, trial.visitCount(), design, keys);
        }
        if (!structures.equals(List.of(Covariance.US))) {
            keys.refuse(
                    ModelKeys.COVARIANCE,
                    "The Bayesian sampler has only the unstructured covariance. For another, or for a list to fall back on, use inference.method: approximate-bayes.");
        }
        if (byArm && prior.isPresent() && prior.get().rank() > 0) {
            keys.refuse(
                    WishartPrior.PRECISION,
                    "model.prior.precision is relative to one covariance, so it must be 0 with model.covarianceByArm.");
        }
    }

    @Override
    public List<Fault> check(Trial fitted, List<Rule> rules) {
        return prior.isPresent() ? check(fitted, rules, prior) : Identification.checkArms(fitted);
    }

    @Override
    public ChainDefaults chainDefaults() {
        int thin = on(trial()).isConjugate() ? thinning() : Math.max(thinning(), TWO_BLOCK_THIN);
        return new ChainDefaults(thin == 1 ? 0 : 50 * thin, thin, Math.max(LEAST_ITERATIONS, 400L * thin));
    }

    /**
     * Data augmentation forgets at about the rate of the share of subjects whom it fills in, so thin until that
     * rate's power is below 1%. With nothing to fill in, draws are independent.
     */
    private int thinning() {
        double rate = largestShareFilledIn();
        if (rate == 0) {
            return 1;
        }
        int thin = 1;
        double left = rate;
        while (thin < 2 || left > 0.01) {
            thin++;
            left *= Math.min(rate, 0.9);
        }
        return thin;
    }

    /** Over the arms, of the subjects whom a chain holds. */
    private double largestShareFilledIn() {
        Trial trial = trial();
        boolean full = sampler == SamplerKind.FDA;
        // Outcomes after an event may be left out of the fit, and full augmentation then fills them in.
        var hasEvent = new BitSet();
        Objects.requireNonNullElse(trial.events(), List.<IntercurrentEvent>of())
                .forEach(event -> hasEvent.set(event.subject()));
        var filled = new double[trial.arms().count()];
        var held = new double[filled.length];
        int[] visits = trial.grid().held(full);
        for (int i = 0; i < visits.length; i++) {
            boolean gap = full && hasEvent.get(i);
            for (int j = 0; j < visits[i]; j++) {
                gap |= !trial.outcome().isObserved(i, j);
            }
            held[trial.arms().ofSubject()[i]] += visits[i] > 0 ? 1 : 0;
            filled[trial.arms().ofSubject()[i]] += gap ? 1 : 0;
        }
        double largest = 0;
        for (int arm = 0; arm < filled.length; arm++) {
            largest = Math.max(largest, filled[arm] / Math.max(1, held[arm]));
        }
        return largest;
    }

    @Override
    public Posterior posterior(Trial fitted) {
        return new NormalPosterior(on(fitted), prior.orElseThrow(), sampler == SamplerKind.FDA);
    }

    @Override
    public Completion completion(Trial fitted, ChainSettings chains) {
        LinearModel model = on(fitted);
        return NormalCompleter.completion(model, model.pointEstimate(model::unstructuredReml));
    }

    @Override
    public String describePrior() {
        return "The covariance " + stated.describe(!terms.common().isEmpty());
    }

    @Override
    public String describeSampler() {
        return sampler.words();
    }
}
