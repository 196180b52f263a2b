package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.linalg.LogProduct;
import dev.lacuna.engine.mcmc.RandomWalk;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/**
 * Step P2 of Tang (2019), A.1.4: a random walk in log(nu - 2), with d and the gaps integrated out. The paper integrates
 * W out too. Ours is given W, which spares a t distribution function for each subject: their observed values and W are
 * together multivariate t, of dimension m_i = o_i + k and with squared distance Q_i. So
 *
 * <pre>
 * p(nu | W, y_o, the other parameters) is as prior(nu) times the product over subjects of
 *     Gamma((nu + m_i) / 2) / (Gamma(nu / 2) nu^(m_i / 2)) (1 + Q_i / nu)^(-(nu + m_i) / 2)
 * </pre>
 *
 * A.1.4 prints nu^(p / 2) in its density, which holds only for a subject with every visit.
 */
final class NuStep {
    private final SkewTDraw draw;
    private final SubjectDistances observed;
    private final Rng rng;
    private final NuPrior prior;
    private final RandomWalk walk = new RandomWalk(1);

    /** Q_i, by row. */
    private final double[] distances;

    /** By dimension m: how many subjects have it. */
    private final int[] subjects;

    /** Work space, by dimension m: the product of those subjects' 1 + Q_i / nu. */
    private final LogProduct[] kernels;

    NuStep(SkewT model, SkewTDraw draw, SubjectDistances observed, Rng rng) {
        this.draw = draw;
        this.observed = observed;
        this.rng = rng;
        prior = new NuPrior(model.visits());
        distances = new double[observed.dimensions.length];
        int largestDimension = model.visits() + model.skewingTerms();
        subjects = new int[largestDimension + 1];
        for (int dimension : observed.dimensions) {
            subjects[dimension]++;
        }
        kernels = new LogProduct[subjects.length];
        Arrays.setAll(kernels, dimension -> new LogProduct());
    }

    /** Returns whether a new nu was accepted. The distances must be up to date. */
    boolean update(boolean tuning) {
        for (int r = 0; r < distances.length; r++) {
            distances[r] = observed.withSkewing(r);
        }
        double proposed = 2 + (draw.nu - 2) * FastMath.exp(walk.propose(rng));
        boolean accepted = walk.accepts(logTarget(proposed) - logTarget(draw.nu), tuning, rng);
        if (accepted) {
            draw.nu = proposed;
        }
        return accepted;
    }

    /** The log density of log(nu - 2), and so with the Jacobian nu - 2. */
    private double logTarget(double nu) {
        double sum = prior.logDensity(nu) + FastMath.log(nu - 2);
        if (sum == Double.NEGATIVE_INFINITY) {
            return sum;
        }
        for (int r = 0; r < distances.length; r++) {
            kernels[observed.dimensions[r]].times(1 + distances[r] / nu);
        }
        double logGamma = Gamma.logGamma(nu / 2);
        double logNu = FastMath.log(nu);
        for (int m = 0; m < kernels.length; m++) {
            if (subjects[m] > 0) {
                sum += subjects[m] * (Gamma.logGamma((nu + m) / 2) - logGamma - m * logNu / 2);
                sum -= (nu + m) / 2 * kernels[m].take();
            }
        }
        return sum;
    }
}
