package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.linalg.LogProduct;
import dev.lacuna.engine.mcmc.RandomWalk;
import dev.lacuna.engine.random.Normal;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;

/**
 * Moves one visit's cut-points by Metropolis steps, with that visit's latent values integrated out (after Cowles 1996).
 * For the m_i and v_i of {@link LatentConditional}, and k the category observed, the full conditional is
 *
 * <pre>
 * prior  times  product over i of [Phi((c_j,k+1 - m_i) / v_i) - Phi((c_jk - m_i) / v_i)]
 * </pre>
 *
 * <p>Tang (2025, eq. 14) draws each cut-point between its neighbouring latent values. That mixes far more slowly, and
 * does not keep the cut-points in order around an empty category. The move of c_j1 is ours too.
 */
final class CutpointStep {
    /** c_j1, which is held at 0. */
    private static final int ANCHOR = 1;

    private static final double STARTING_STEP = 0.15;

    private final ProbitPrior prior;
    private final ProbitState state;
    private final LatentConditional conditional;
    private final Rng rng;

    /** The rows observed, by visit and category. */
    private final int[][][] rows;

    /** By visit and cut-point. */
    private final RandomWalk[][] walks;

    /** By row: 1 / v_i, negated where that keeps Phi away from 1. The sign cancels in a ratio of differences. */
    private final double[] signedScales;

    /** By row: Phi at its category's lower cut-point. */
    private final double[] atLower;

    /** By row: Phi at the upper one. */
    private final double[] atUpper;

    /** By row: Phi at the proposal for one of them. */
    private final double[] atProposal;

    private final LogProduct ratio = new LogProduct();

    CutpointStep(ProbitPrior prior, ProbitState state, LatentConditional conditional, int[][][] rows, Rng rng) {
        this.prior = prior;
        this.state = state;
        this.conditional = conditional;
        this.rows = rows;
        this.rng = rng;
        walks = new RandomWalk[state.visits()][state.categories()];
        for (RandomWalk[] ofVisit : walks) {
            Arrays.setAll(ofVisit, k -> new RandomWalk(STARTING_STEP));
        }
        int size = conditional.centres.length;
        signedScales = new double[size];
        atLower = new double[size];
        atUpper = new double[size];
        atProposal = new double[size];
    }

    /** Returns how many of the K - 1 proposals were accepted. The conditional must be that of visit j. */
    int update(int j, boolean tuning) {
        evaluateCurrent(j);
        double[] cutpoints = state.cutpoints[j];
        int accepted = 0;
        for (int k = ANCHOR; k < state.categories(); k++) {
            double step = walks[j][k].propose(rng);
            double proposed = cutpoints[k] + step;
            double logRatio = Double.NEGATIVE_INFINITY;
            if (proposed > cutpoints[k - 1] && proposed < cutpoints[k + 1]) {
                evaluate(rows[j][k - 1], proposed, atProposal);
                evaluate(rows[j][k], proposed, atProposal);
                logRatio = logPosteriorRatio(j, k, step);
            }
            if (walks[j][k].accepts(logRatio, tuning, rng)) {
                accept(j, k, step);
                accepted++;
            }
        }
        return accepted;
    }

    private void evaluateCurrent(int j) {
        double[] cutpoints = state.cutpoints[j];
        double[] centres = conditional.centres;
        double[] inverseSds = conditional.inverseSds;
        for (int k = 0; k < state.categories(); k++) {
            for (int r : rows[j][k]) {
                // Negative where the middle of the category is above m_i.
                signedScales[r] = Math.copySign(inverseSds[r], 2 * centres[r] - cutpoints[k] - cutpoints[k + 1]);
            }
            evaluate(rows[j][k], cutpoints[k], atLower);
            evaluate(rows[j][k], cutpoints[k + 1], atUpper);
        }
    }

    /** Writes Phi at a cut-point, for these rows. */
    private void evaluate(int[] inCategory, double cutpoint, double[] into) {
        if (Double.isInfinite(cutpoint)) {
            // The sign of the scale puts an open end in the lower tail.
            for (int r : inCategory) {
                into[r] = 0;
            }
            return;
        }
        double[] centres = conditional.centres;
        for (int r : inCategory) {
            into[r] = Normal.cdf((cutpoint - centres[r]) * signedScales[r]);
        }
    }

    /** c_jk is the upper end of category k - 1 and the lower end of category k, and no other enters the likelihood. */
    private double logPosteriorRatio(int j, int k, double step) {
        double logLikelihoodRatio =
                logLikelihoodRatio(rows[j][k - 1], atUpper, atLower) + logLikelihoodRatio(rows[j][k], atLower, atUpper);
        if (k != ANCHOR) {
            double current = state.cutpoints[j][k];
            return logLikelihoodRatio + prior.logCutpoint(current + step) - prior.logCutpoint(current);
        }
        // The prior is read from the state, so the move is made and undone. That restores it up to rounding.
        double logPriorBefore = prior.logLocations(state);
        moveAnchor(j, step);
        double logPriorAfter = prior.logLocations(state);
        moveAnchor(j, -step);
        return logLikelihoodRatio - logPriorBefore + logPriorAfter;
    }

    private double logLikelihoodRatio(int[] inCategory, double[] atMoving, double[] atOther) {
        for (int r : inCategory) {
            ratio.times((atProposal[r] - atOther[r]) / (atMoving[r] - atOther[r]));
        }
        return ratio.take();
    }

    private void accept(int j, int k, double step) {
        // Category k - 1 is not read again in this sweep.
        for (int r : rows[j][k]) {
            atLower[r] = atProposal[r];
        }
        if (k == ANCHOR) {
            moveAnchor(j, step);
            conditional.shiftIntercept(j, -step);
        } else {
            state.cutpoints[j][k] += step;
        }
    }

    /** c_j1 stays at 0, so the intercept and the other cut-points move the other way. */
    private void moveAnchor(int j, double step) {
        state.coefficients()[j][0] -= step;
        for (int k = ProbitState.FIRST_FREE; k < state.categories(); k++) {
            state.cutpoints[j][k] -= step;
        }
    }
}
