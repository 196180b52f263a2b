package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.sequential.ConjugatePrior;
import dev.lacuna.engine.linalg.Matrices;
import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * The prior of Tang (2025): R is the correlation matrix of an inverse-Wishart(I, nu0), times a factor g; A given R is
 * matrix normal; the free cut-points are independent normals about 0, kept in order, or are flat. Not final, so that
 * tests can bound a flat prior with another g, and remove a step.
 */
class ProbitPrior {
    private final ConjugatePrior conjugate;
    private final int terms;
    private final double[][] imaginaryRows;
    private final double[][] imaginaryOutcomes;
    private final boolean hasMean;
    private final double cutpointPrecision;
    private final double determinantPower;

    ProbitPrior(ConjugatePrior conjugate, Design design, double cutpointVariance, double determinantPower) {
        this.conjugate = conjugate;
        this.determinantPower = determinantPower;
        terms = design.perVisit();
        imaginaryRows = conjugate.centredRows(design).toArray(double[][]::new);
        imaginaryOutcomes = conjugate.outcomes().toArray(double[][]::new);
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

    /** Whether the expanded proposal is the exact conditional, so that no draw is rejected. */
    boolean isConjugate(int categories) {
        return categories == 2 && conjugate.rank() == terms && !hasMean && determinantPower == 0;
    }

    /**
     * log phi: the prior over the one that the proposal assumes. The paper has the wrong sign on the power of d, and
     * leaves out the cut-points' part.
     *
     * @param logScales the sum over visits of log sqrt(d_j)
     */
    double logWeight(ProbitState state, double logScales) {
        int unmatched = terms - conjugate.rank() + state.cutpoints[0].length - 3;
        double mean = hasMean ? coefficients(state, 1) - coefficients(state, 0) : 0;
        return logFactor(state) + mean + cutpoints(state) - unmatched * logScales;
    }

    /** The log density, as far as it depends on the coefficients and cut-points. */
    double logLocations(ProbitState state) {
        return logFactor(state) + coefficients(state, 1) + cutpoints(state);
    }

    /** The log density of R alone. */
    double logCorrelation(ProbitState state) {
        int p = state.cutpoints.length;
        double sum = logFactor(state) - (conjugate.df() + p + 1) / 2 * state.logDeterminant();
        for (int j = 0; j < p; j++) {
            sum -= conjugate.df() / 2 * FastMath.log(state.precision(j));
        }
        return sum;
    }

    /** -tr[M (A - share A0)' inverse(R) (A - share A0)] / 2. */
    private double coefficients(ProbitState state, int share) {
        double squares = 0;
        for (int i = 0; i < imaginaryRows.length; i++) {
            for (int j = 0; j < state.cutpoints.length; j++) {
                double innovation = 0;
                for (int t = 0; t <= j; t++) {
                    double fitted = Matrices.dot(state.coefficients()[t], imaginaryRows[i], imaginaryRows[i].length);
                    innovation += state.root()[j][t] * (fitted - share * imaginaryOutcomes[i][t]);
                }
                squares += innovation * innovation;
            }
        }
        return -squares / 2;
    }

    private double cutpoints(ProbitState state) {
        double sum = 0;
        for (double[] visit : state.cutpoints) {
            for (int k = 2; k < visit.length - 1; k++) {
                sum += logCutpoint(visit[k]);
            }
        }
        return sum;
    }

    double logCutpoint(double cutpoint) {
        return -cutpointPrecision * cutpoint * cutpoint / 2;
    }
}
