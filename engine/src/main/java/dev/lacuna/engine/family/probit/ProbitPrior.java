package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.sequential.ConjugatePrior;
import dev.lacuna.engine.linalg.Matrices;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * The general prior of Tang (2025, eq. 17 and 18), whose eq. 17 lacks the 1/2 in the exponential:
 *
 * <pre>
 * R      g(R, A) |R|^(-(nu0 + p + 1)/2) product of (R^jj)^(-nu0/2)       g = |R|^determinantPower
 * A | R  |R|^(-r/2) exp(-tr[M (A - A0)' inverse(R) (A - A0)] / 2)
 * c_jk   independent N(0, V), or flat, and in order
 * </pre>
 *
 * <p>With g = 1, R is the correlation matrix of an inverse-Wishart(I, nu0) (eq. 11). Log densities here leave out
 * constants. Not final, so that tests can bound a flat prior with another g, and remove a step.
 */
class ProbitPrior {
    private final ConjugatePrior conjugate;

    /** q. */
    private final int terms;

    /** x by imaginary subject and centred term, with M = sum of x x'. */
    private final double[][] imaginaryRows;

    /** A0 x, by imaginary subject and visit. */
    private final double[][] imaginaryOutcomes;

    /** The same for A0 = 0, as the expanded proposal assumes. */
    private final double[][] zeroOutcomes;

    private final boolean hasMean;

    /** 1 / V; 0 if flat. */
    private final double cutpointPrecision;

    private final double determinantPower;

    ProbitPrior(ConjugatePrior conjugate, Design design, double cutpointVariance, double determinantPower) {
        this.conjugate = conjugate;
        this.determinantPower = determinantPower;
        terms = design.perVisit();
        imaginaryRows = conjugate.centredRows(design).toArray(double[][]::new);
        imaginaryOutcomes = conjugate.outcomes().toArray(double[][]::new);
        zeroOutcomes =
                Arrays.stream(imaginaryOutcomes).map(y -> new double[y.length]).toArray(double[][]::new);
        hasMean =
                Arrays.stream(imaginaryOutcomes).flatMapToDouble(Arrays::stream).anyMatch(y -> y != 0);
        cutpointPrecision = 1 / cutpointVariance;
    }

    ConjugatePrior conjugate() {
        return conjugate;
    }

    boolean hasMean() {
        return hasMean;
    }

    boolean hasFlatCutpoints() {
        return cutpointPrecision == 0;
    }

    /** log g(R, A). */
    double logFactor(ProbitState state) {
        return determinantPower == 0 ? 0 : determinantPower * state.logDeterminant();
    }

    /**
     * Whether phi is constant, so that the expanded proposal is the exact conditional. Tang (2025, section 5.1) says so
     * of the prior of eq. 10 for any K, but it needs K = 2: the expanded cut-points' prior depends on d_j.
     */
    boolean isConjugate(int categories) {
        return categories == 2 && conjugate.rank() == terms && !hasMean && determinantPower == 0;
    }

    /**
     * log phi: the expanded model's prior over the one that the proposal assumes (Tang 2025, below eq. 19).
     *
     * <pre>
     * phi = g(R, A)  [p(A | R) / the same at A0 = 0]  p(c)  product of d_j^(-(q - r + K - 2)/2)
     * </pre>
     *
     * <p>This corrects the paper twice. Its power of d_j has the opposite sign. And it leaves a normal prior for the
     * cut-points out of phi, with that prior's K - 2 in the power, though both depend on d_j.
     *
     * @param logScales the sum over visits of log sqrt(d_j)
     */
    double logWeight(ProbitState state, double logScales) {
        int flatTerms = terms - conjugate.rank();
        int freeCutpoints = state.categories() - ProbitState.FIRST_FREE;
        double forMean = hasMean ? logCoefficients(state, imaginaryOutcomes) - logCoefficients(state, zeroOutcomes) : 0;
        return logFactor(state) + forMean + logCutpoints(state) - (flatTerms + freeCutpoints) * logScales;
    }

    /** The log density, as far as it depends on the coefficients and cut-points. */
    double logLocations(ProbitState state) {
        return logFactor(state) + logCoefficients(state, imaginaryOutcomes) + logCutpoints(state);
    }

    /** The log density of R alone: g times eq. 11. */
    double logCorrelation(ProbitState state) {
        int p = state.visits();
        double sum = logFactor(state) - (conjugate.df() + p + 1) / 2 * state.logDeterminant();
        for (int j = 0; j < p; j++) {
            sum -= conjugate.df() / 2 * FastMath.log(state.precision(j));
        }
        return sum;
    }

    /**
     * -tr[M (A - A0)' inverse(R) (A - A0)] / 2, as the sum over imaginary subjects of -|T (A x - A0 x)|^2 / 2.
     *
     * @param outcomes each one's A0 x
     */
    private double logCoefficients(ProbitState state, double[][] outcomes) {
        double squares = 0;
        for (int i = 0; i < imaginaryRows.length; i++) {
            for (int j = 0; j < state.visits(); j++) {
                double innovation = 0;
                for (int t = 0; t <= j; t++) {
                    double fitted = Matrices.dot(state.coefficients()[t], imaginaryRows[i], imaginaryRows[i].length);
                    innovation += state.root()[j][t] * (fitted - outcomes[i][t]);
                }
                squares += innovation * innovation;
            }
        }
        return -squares / 2;
    }

    private double logCutpoints(ProbitState state) {
        double sum = 0;
        for (double[] visit : state.cutpoints) {
            for (int k = ProbitState.FIRST_FREE; k < state.categories(); k++) {
                sum += logCutpoint(visit[k]);
            }
        }
        return sum;
    }

    double logCutpoint(double cutpoint) {
        return -cutpointPrecision * cutpoint * cutpoint / 2;
    }
}
