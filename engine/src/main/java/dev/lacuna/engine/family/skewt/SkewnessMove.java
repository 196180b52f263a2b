package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.mcmc.RandomWalk;
import dev.lacuna.engine.random.Rng;
import org.apache.commons.math3.util.FastMath;

/**
 * Metropolis steps for psi along its {@link Ridge}, which states the target and the coordinates delta. This move is
 * ours, not Tang's (2019). The data fix the outcomes' mean and covariance well and psi badly, while W pins psi down, so
 * Gibbs steps alone crawl along the ridge. W is integrated out, so the move ends by drawing W again.
 */
final class SkewnessMove {
    private static final int TURNS = 3;

    /** A stretch, a small step and the turns. */
    private static final int PROPOSALS = 2 + TURNS;

    private final Ridge ridge;
    private final Rng rng;
    private final int p;
    private final RandomWalk nearby = new RandomWalk(0.2);
    private final RandomWalk alongDelta = new RandomWalk(0.2);

    /** By visit: the current point. */
    private final double[] delta;

    /** By visit: the point proposed. */
    private final double[] proposal;

    /** The log density at delta. */
    private double current;

    /** How many of this update's proposals have been accepted. */
    private int accepted;

    SkewnessMove(SkewT model, SkewTDraw draw, Augmented data, CurrentPrior prior, Rng rng) {
        this.rng = rng;
        ridge = new Ridge(model, draw, data, prior, rng);
        p = model.visits();
        delta = new double[p];
        proposal = new double[p];
    }

    /** Returns the share of its proposals that were accepted. The residuals must be set, and are not afterwards. */
    double update(boolean tuning) {
        ridge.layThroughDraw(delta);
        current = ridge.logDensity(delta);
        if (!Double.isFinite(current)) {
            return 0;
        }
        accepted = 0;
        tryStretch(tuning);
        tryNearby(tuning);
        for (int turn = 0; turn < TURNS; turn++) {
            tryTurn();
        }
        if (accepted > 0) {
            ridge.moveDrawTo(delta);
        }
        ridge.drawSkewing(delta);
        return (double) accepted / PROPOSALS;
    }

    /**
     * A walk in the logit of s = v delta'delta, which nears 1 under strong skew. Multiplying its odds by o multiplies s
     * by o rest, where rest = 1 / (1 - s + s o). So delta stretches by the root of that, with Jacobian stretch^p rest.
     */
    private void tryStretch(boolean tuning) {
        double share = Ridge.HALF_NORMAL_VARIANCE * Matrices.dot(delta, delta, p);
        double oddsRatio = FastMath.exp(alongDelta.propose(rng));
        double rest = 1 / (1 - share + share * oddsRatio);
        double stretch = Math.sqrt(oddsRatio * rest);
        for (int j = 0; j < p; j++) {
            proposal[j] = delta[j] * stretch;
        }
        decide(p * FastMath.log(stretch) + FastMath.log(rest), alongDelta, tuning);
    }

    private void tryNearby(boolean tuning) {
        for (int j = 0; j < p; j++) {
            proposal[j] = delta[j] + nearby.propose(rng);
        }
        decide(0, nearby, tuning);
    }

    /**
     * A direction at random, at the same length, with nothing to tune. Where the data say little, it jumps between
     * modes.
     */
    private void tryTurn() {
        for (int j = 0; j < p; j++) {
            proposal[j] = rng.normal();
        }
        Matrices.scale(proposal, Math.sqrt(Matrices.dot(delta, delta, p) / Matrices.dot(proposal, proposal, p)), p);
        decide(0, nearby, false);
    }

    /** Moves delta to the proposal, with probability min(1, the ratio of their densities times the Jacobian). */
    private void decide(double logJacobian, RandomWalk walk, boolean tuning) {
        double proposed = ridge.logDensity(proposal);
        if (walk.accepts(proposed + logJacobian - current, tuning, rng)) {
            System.arraycopy(proposal, 0, delta, 0, p);
            current = proposed;
            accepted++;
        }
    }
}
