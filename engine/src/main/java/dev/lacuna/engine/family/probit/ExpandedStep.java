package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.family.sequential.MonotoneColumns;
import dev.lacuna.engine.family.sequential.Regressions;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.plan.SamplerKind;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * Parameter-expanded monotone data augmentation (Tang 2025, Algorithm 2). Multiplying visit j's latent values,
 * coefficients and cut-points by sqrt(d_j) turns R into a free covariance Sigma (eq. 9), and the model into the normal
 * one. A step draws each d_j, proposes the sequential regressions as for normal data, accepts or rejects them, and
 * divides the scales out.
 *
 * <p>The paper multiplies the latent values up, under a prior scale of I for Sigma. It is the same to leave them alone
 * under a prior scale of diag(1 / d_j), as is done here. So every scale below is relative to the one just drawn, and
 * the current state has scales of 1.
 */
final class ExpandedStep implements ParameterStep {
    /** Below this joint acceptance in burn-in, the default sampler decides visit by visit. */
    private static final double LEAST_JOINT_ACCEPTANCE = 0.3;

    private static final int TRIAL_ITERATIONS = 500;

    private final ProbitPrior prior;
    private final SamplerKind sampler;
    private final ProbitState state;
    private final MonotoneColumns data;
    private final Rng rng;
    private final int p;
    private final int q;
    private final boolean isGibbs;

    /** D_0 = blockdiag(M, diag(1 / d_j)): a lower triangle over the q terms and then the visits. */
    private final double[][] priorProducts;

    /** D_j = D_j0 + Z_j'Z_j (eq. 8) for the visit in hand, likewise. */
    private final double[][] sum;

    /** By visit: B, with D_j = B B'. */
    private final Cholesky[] factors;

    private final Regressions regressions;

    /** What a rejection restores. */
    private final Regressions previous;

    /** A proposal with its scales divided out. */
    private final ProbitState reduced;

    /** Sigma's Cholesky factor, a lower triangle by visit and visit. */
    private final double[][] lower;

    /** By visit: sqrt(d_j) = sqrt(Sigma_jj), for the regressions in hand. */
    private final double[] scales;

    private boolean visitByVisit;
    private int tuned;
    private double acceptedInTuning;

    ExpandedStep(Probit model, ProbitState state, MonotoneColumns data, Rng rng) {
        this.state = state;
        this.data = data;
        this.rng = rng;
        prior = model.prior();
        sampler = model.sampler();
        p = model.visits();
        q = model.design().width();
        isGibbs = prior.isConjugate(model.categories());
        priorProducts = Matrices.triangle(q + p);
        prior.conjugate().centredRows(model.design()).forEach(x -> Matrices.addOuter(priorProducts, 1, x, q));
        sum = Matrices.triangle(q + p);
        factors = new Cholesky[p];
        Arrays.setAll(factors, j -> new Cholesky(q + j + 1));
        regressions = new Regressions(q, p);
        previous = new Regressions(q, p);
        reduced = model.emptyState();
        lower = Matrices.triangle(p);
        scales = new double[p];
        visitByVisit = sampler == SamplerKind.SEQUENTIAL;
    }

    @Override
    public double update(boolean tuning) {
        drawScales();
        factorCrossProducts();
        double accepted = 1;
        if (isGibbs) {
            propose(0, p);
        } else {
            accepted = proposeAndDecide();
        }
        if (sampler == SamplerKind.MARGINAL) {
            redrawCoefficients();
        }
        reduce(state, scales);
        for (int j = 0; j < p; j++) {
            Matrices.scale(data.outcome(j), 1 / scales[j], data.count(j));
        }
        if (tuning) {
            tune(accepted);
        }
        return accepted;
    }

    private void tune(double accepted) {
        acceptedInTuning += accepted;
        tuned++;
        if (tuned % TRIAL_ITERATIONS == 0) {
            boolean isFree = sampler == SamplerKind.MDA || sampler == SamplerKind.FDA;
            visitByVisit |= isFree && acceptedInTuning < LEAST_JOINT_ACCEPTANCE * TRIAL_ITERATIONS;
            acceptedInTuning = 0;
        }
    }

    /** d_j | R ~ inverse gamma(nu0/2, R^jj/2) (eq. 12), so 1 / d_j = chi-square(nu0) / R^jj. */
    private void drawScales() {
        for (int j = 0; j < p; j++) {
            priorProducts[q + j][q + j] = rng.chiSquare(prior.conjugate().df()) / state.precision(j);
        }
    }

    private void factorCrossProducts() {
        double[][][] products = data.crossProducts(null);
        for (int j = 0; j < p; j++) {
            Matrices.add(products[j], priorProducts, sum);
            if (!factors[j].factor(sum, q + j + 1)) {
                throw ProbitChain.strayed();
            }
        }
    }

    /**
     * theta_j, gamma_j ~ NG(f_j, D_j) (eq. 8) for the visits in [from, to): the psi of eq. 20, with a prior mean of 0.
     */
    private void propose(int from, int to) {
        for (int j = from; j < to; j++) {
            regressions.draw(j, factors[j], prior.conjugate().posteriorDf(j, data.count(j), q), rng);
        }
    }

    /**
     * The full conditional is phi times psi (section 5.1), so a proposal from psi is accepted with probability
     * min(1, phi(proposed) / phi(current)): step 1 of Algorithm 2, for all visits at once or for each in turn. An
     * ordinal outcome always needs this, though the paper's Scheme 1 goes without. Returns the share of visits
     * accepted.
     */
    private double proposeAndDecide() {
        regressions.set(state.coefficients(), state.root());
        double logCurrent = prior.logWeight(state, 0);
        int block = visitByVisit ? 1 : p;
        int accepted = 0;
        for (int from = 0; from < p; from += block) {
            previous.copy(regressions, from, from + block);
            propose(from, from + block);
            reduce(reduced, scales);
            double logProposed = prior.logWeight(reduced, logProduct(scales));
            double logUniform = -rng.exponential();
            if (logUniform < logProposed - logCurrent) {
                logCurrent = logProposed;
                accepted += block;
            } else {
                regressions.copy(previous, from, from + block);
            }
        }
        return (double) accepted / p;
    }

    private static double logProduct(double[] values) {
        double product = 1;
        for (double value : values) {
            product *= value;
        }
        return FastMath.log(product);
    }

    /** Where phi is free of A, alpha~_j | beta_j, gamma_j is that of psi (eq. 22): step 1* of section 5.2. */
    private void redrawCoefficients() {
        for (int j = 0; j < p; j++) {
            regressions.redrawCoefficients(j, factors[j], rng);
        }
    }

    /**
     * Inverts eq. 9, with d_j = Sigma_jj: writes the regressions as a state with unit variances, and each sqrt(d_j).
     * The cut-points are the chain's, scaled too: {@link CutpointStep} starts from them, so unlike in the paper's
     * Scheme 1 that cannot be skipped.
     */
    private void reduce(ProbitState into, double[] sds) {
        double[][] root = into.root();
        regressions.coefficients(into.coefficients());
        regressions.root(root);
        Matrices.invertLower(root, lower);
        for (int j = 0; j < p; j++) {
            sds[j] = Math.sqrt(Matrices.dot(lower[j], lower[j], j + 1));
            Matrices.scale(into.coefficients()[j], 1 / sds[j], q);
            for (int t = 0; t <= j; t++) {
                root[j][t] *= sds[t];
            }
            for (int k = ProbitState.FIRST_FREE; k < state.categories(); k++) {
                into.cutpoints[j][k] = state.cutpoints[j][k] / sds[j];
            }
        }
    }
}
