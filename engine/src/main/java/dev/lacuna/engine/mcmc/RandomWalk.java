package dev.lacuna.engine.mcmc;

import dev.lacuna.engine.random.Rng;
import org.apache.commons.math3.util.FastMath;

/** A Metropolis step size, tuned during burn-in towards the 44% acceptance that suits one dimension. */
public final class RandomWalk {
    private static final double ACCEPTANCE = 0.44;

    private double size;
    private int tuned;

    public RandomWalk(double size) {
        this.size = size;
    }

    public double propose(Rng rng) {
        return size * rng.normal();
    }

    /**
     * Whether to accept the proposal: log U is minus an exponential. A ratio of NaN rejects it. The n-th tuning adds
     * (accepted - 0.44) / sqrt(n + 10) to the log of the size.
     */
    public boolean accepts(double logRatio, boolean tuning, Rng rng) {
        boolean accepted = -rng.exponential() < logRatio;
        if (tuning) {
            tuned++;
            size *= FastMath.exp(((accepted ? 1 : 0) - ACCEPTANCE) / Math.sqrt(tuned + 10.0));
        }
        return accepted;
    }
}
