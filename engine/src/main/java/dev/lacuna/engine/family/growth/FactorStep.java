package dev.lacuna.engine.family.growth;

import dev.lacuna.engine.family.sequential.Regressions;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Columns;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;

/** Draws B with the factors integrated out, straight afterwards the factors, and then their covariance. */
final class FactorStep {
    private final GrowthState state;
    private final GrowthPrior prior;
    private final DropoutStep dropout;
    private final Rng rng;
    private final int n;
    private final int q;

    /** By row: the entries 00, 10 and 11 of the factors' conditional precision P, and later of its inverse. */
    private final double[][] conditional;

    /** By factor and row: h, what the subject's own data add to P times the mean. */
    private final double[][] evidence;

    private final double[][] means;
    private final double[] work;
    private final double[][] termProducts;
    private final double[][][] covarianceSums;
    private final double[][] meanSums;
    private final double[][] precision;
    private final double[] shift;
    private final Cholesky factor;
    private final double[][] squares = Matrices.triangle(2);
    private final Regressions wishart = new Regressions(0, 2);

    FactorStep(LatentGrowth model, GrowthState state, DropoutStep dropout, Rng rng) {
        this.state = state;
        this.dropout = dropout;
        this.rng = rng;
        prior = model.prior();
        n = state.rows();
        q = state.z.length;
        conditional = new double[3][n];
        evidence = new double[2][n];
        means = new double[2][n];
        work = new double[n];
        termProducts = new double[q][q];
        for (int k = 0; k < q; k++) {
            for (int l = 0; l < q; l++) {
                termProducts[k][l] = Matrices.dot(state.z[k], state.z[l], n);
            }
        }
        covarianceSums = new double[3][q][q];
        meanSums = new double[2][q];
        precision = Matrices.triangle(2 * q);
        shift = new double[2 * q];
        factor = new Cholesky(2 * q);
    }

    void update() {
        condition();
        drawCoefficients();
        drawFactors();
        drawCovariance();
    }

    private double o(int f, int g) {
        return state.precision[Math.max(f, g)][Math.min(f, g)];
    }

    private void condition() {
        for (int f = 0; f < 2; f++) {
            Arrays.fill(evidence[f], 0);
            Columns.addScaled(evidence[f], state.dropout[2 + f], dropout.pulls, 0, n);
            for (int g = 0; g <= f; g++) {
                Arrays.fill(conditional[f + g], o(f, g));
                Columns.addScaled(
                        conditional[f + g], state.dropout[2 + f] * state.dropout[2 + g], dropout.omegas, 0, n);
            }
        }
        for (int t = 0; t < state.y.length; t++) {
            double weight = 1 / state.residualVariances[t];
            for (int power = 0; power < 3; power++, weight *= state.loadings[t]) {
                Columns.addScaled(conditional[power], weight, state.seen[t], 0, state.order.count(t));
                if (power < 2) {
                    Columns.addScaled(evidence[power], weight, state.y[t], 0, state.order.count(t));
                }
            }
        }
        double[] first = conditional[0];
        double[] both = conditional[1];
        double[] second = conditional[2];
        for (int r = 0; r < n; r++) {
            double a = first[r];
            double scale = 1 / (a * second[r] - both[r] * both[r]);
            first[r] = second[r] * scale;
            both[r] *= -scale;
            second[r] = a * scale;
        }
    }

    /** The precision is the sum of (O - O V O) kron z z', and the shift the sum of (O V h) kron z, with V = inverse(P). */
    private void drawCoefficients() {
        for (int k = 0; k < q; k++) {
            meanSums[0][k] = 0;
            meanSums[1][k] = 0;
            for (int entry = 0; entry < 3; entry++) {
                Columns.multiply(conditional[entry], state.z[k], work, 0, n);
                for (int l = 0; l <= k; l++) {
                    covarianceSums[entry][k][l] = covarianceSums[entry][l][k] = Columns.dot(work, state.z[l], 0, n);
                }
                for (int f = Math.max(0, entry - 1); f <= Math.min(1, entry); f++) {
                    meanSums[f][k] += Columns.dot(work, evidence[entry - f], 0, n);
                }
            }
        }
        for (int a = 0; a < 2 * q; a++) {
            int f = a / q;
            int k = a % q;
            shift[a] = o(f, 0) * meanSums[0][k] + o(f, 1) * meanSums[1][k];
            for (int b = 0; b < 2 * q; b++) {
                double fromPrior = k != b % q ? 0 : priorPrecision(f, b / q, k);
                shift[a] += fromPrior * prior.coefficientMeans()[b / q][k];
                if (b <= a) {
                    precision[a][b] = fromPrior + marginalPrecision(f, b / q, k, b % q);
                }
            }
        }
        if (!factor.factor(precision, 2 * q)) {
            throw GrowthChain.degenerate();
        }
        factor.draw(shift, 2 * q, rng);
        Matrices.unpack(shift, 0, state.coefficients);
    }

    private double priorPrecision(int f, int g, int term) {
        return (f == g ? prior.coefficientPrecisions()[f][term] : 0)
                + (term > 0 ? prior.effectPrecision() * o(f, g) : 0);
    }

    private double marginalPrecision(int f, int g, int k, int l) {
        return o(f, g) * termProducts[k][l]
                - o(f, 0) * o(0, g) * covarianceSums[0][k][l]
                - (o(f, 0) * o(1, g) + o(f, 1) * o(0, g)) * covarianceSums[1][k][l]
                - o(f, 1) * o(1, g) * covarianceSums[2][k][l];
    }

    private void drawFactors() {
        for (int f = 0; f < 2; f++) {
            Arrays.fill(means[f], 0);
            Columns.addCombination(means[f], state.coefficients[f], state.z, q, 0, n);
            Columns.addScaled(evidence[0], o(0, f), means[f], 0, n);
            Columns.addScaled(evidence[1], o(1, f), means[f], 0, n);
        }
        for (int r = 0; r < n; r++) {
            double first = conditional[0][r];
            double both = conditional[1][r];
            double second = conditional[2][r];
            double slope = both / first;
            double noise = Math.sqrt(first) * rng.normal();
            state.eta[0][r] = first * evidence[0][r] + both * evidence[1][r] + noise;
            state.eta[1][r] = both * evidence[0][r]
                    + second * evidence[1][r]
                    + slope * noise
                    + Math.sqrt(second - slope * both) * rng.normal();
        }
    }

    private void drawCovariance() {
        int effects = prior.effectPrecision() > 0 ? q - 1 : 0;
        for (int f = 0; f < 2; f++) {
            if (prior.halfT()) {
                double scale = prior.covarianceScales()[f];
                state.scales[f] = 4 * rng.gamma(2) / (2 * o(f, f) + 1 / (scale * scale));
            }
            Columns.addScaled(means[f], -1, state.eta[f], 0, n);
            for (int g = 0; g <= f; g++) {
                squares[f][g] = Columns.dot(means[f], means[g], 0, n) + (f == g ? state.scales[f] : 0);
                for (int k = 1; k <= effects; k++) {
                    squares[f][g] += prior.effectPrecision()
                            * (state.coefficients[f][k] - prior.coefficientMeans()[f][k])
                            * (state.coefficients[g][k] - prior.coefficientMeans()[g][k]);
                }
            }
        }
        if (!factor.factor(squares, 2)) {
            throw GrowthChain.degenerate();
        }
        for (int f = 0; f < 2; f++) {
            wishart.draw(f, factor, n + effects + prior.covarianceDf() + f - 1, rng);
        }
        double[] last = wishart.row(1);
        state.precision[0][0] = wishart.row(0)[0] * wishart.row(0)[0] + last[0] * last[0];
        state.precision[1][0] = last[1] * last[0];
        state.precision[1][1] = last[1] * last[1];
    }
}
