package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.family.sequential.MonotoneColumns;
import dev.lacuna.engine.family.sequential.Regressions;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * Parameter-expanded monotone data augmentation (Tang 2025): give each visit a scale d_j from its prior, propose the
 * sequential regressions as for normal data, accept or reject, and divide the scales out. The latent values are not
 * multiplied up first. The same is done by scaling the prior, so here the current state has every d_j = 1.
 */
final class ExpandedStep implements ParameterStep {
    /** Below this joint acceptance in burn-in, the default sampler decides visit by visit. */
    private static final double LEAST_JOINT_ACCEPTANCE = 0.3;

    private static final int TRIAL_ITERATIONS = 500;

    private final ProbitPrior prior;
    private final Inference.Sampler sampler;
    private final ProbitState state;
    private final MonotoneColumns data;
    private final Rng rng;
    private final int p;
    private final int q;
    private final boolean isGibbs;
    private final double[][] priorProducts;
    private final double[][] sum;
    private final Cholesky[] factors;
    private final Regressions regressions;
    private final Regressions previous;
    private final ProbitState reduced;
    private final double[][] lower;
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
        visitByVisit = sampler == Inference.Sampler.SEQUENTIAL;
    }

    @Override
    public double update(boolean tuning) {
        factor();
        double accepted = 1;
        if (isGibbs) {
            propose(0, p);
        } else {
            accepted = decide();
        }
        for (int j = 0; sampler == Inference.Sampler.MARGINAL && j < p; j++) {
            regressions.redrawCoefficients(j, factors[j], rng);
        }
        reduce(state);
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
        if (++tuned % TRIAL_ITERATIONS == 0) {
            boolean isFree = sampler == Inference.Sampler.MDA || sampler == Inference.Sampler.FDA;
            visitByVisit |= isFree && acceptedInTuning < LEAST_JOINT_ACCEPTANCE * TRIAL_ITERATIONS;
            acceptedInTuning = 0;
        }
    }

    private void factor() {
        for (int j = 0; j < p; j++) {
            priorProducts[q + j][q + j] = rng.chiSquare(prior.conjugate().df()) / state.precision(j);
        }
        double[][][] products = data.crossProducts(null);
        for (int j = 0; j < p; j++) {
            Matrices.add(products[j], priorProducts, sum);
            if (!factors[j].factor(sum, q + j + 1)) {
                throw ProbitChain.strayed();
            }
        }
    }

    private void propose(int from, int to) {
        for (int j = from; j < to; j++) {
            regressions.draw(j, factors[j], prior.conjugate().posteriorDf(j, data.count(j), q), rng);
        }
    }

    private double decide() {
        regressions.set(state.coefficients(), state.root());
        double current = prior.logWeight(state, 0);
        int block = visitByVisit ? 1 : p;
        int accepted = 0;
        for (int from = 0; from < p; from += block) {
            previous.copy(regressions, from, from + block);
            propose(from, from + block);
            reduce(reduced);
            double product = 1;
            for (double scale : scales) {
                product *= scale;
            }
            double proposed = prior.logWeight(reduced, FastMath.log(product));
            if (-rng.exponential() < proposed - current) {
                current = proposed;
                accepted += block;
            } else {
                regressions.copy(previous, from, from + block);
            }
        }
        return (double) accepted / p;
    }

    /** Writes the regressions as a state with unit variances, and leaves each sqrt(d_j) in {@code scales}. */
    private void reduce(ProbitState into) {
        double[][] root = into.root();
        regressions.coefficients(into.coefficients());
        regressions.root(root);
        Matrices.invertLower(root, lower);
        for (int j = 0; j < p; j++) {
            scales[j] = Math.sqrt(Matrices.dot(lower[j], lower[j], j + 1));
            Matrices.scale(into.coefficients()[j], 1 / scales[j], q);
            for (int t = 0; t <= j; t++) {
                root[j][t] *= scales[t];
            }
            for (int k = 2; k < into.cutpoints[j].length - 1; k++) {
                into.cutpoints[j][k] = state.cutpoints[j][k] / scales[j];
            }
        }
    }
}
