package dev.lacuna.engine.family.growth;

import static dev.lacuna.engine.family.growth.GrowthIndex.CONSTANT;
import static dev.lacuna.engine.family.growth.GrowthIndex.FACTORS;
import static dev.lacuna.engine.family.growth.GrowthIndex.INTERCEPT;
import static dev.lacuna.engine.family.growth.GrowthIndex.SLOPE;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Columns;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Draws B = (mu, Gamma) with the factors integrated out. With V_i and h_i from {@link FactorEvidence}, P_0 the
 * precision of the priors (2.7) and (2.8) of Tanaka and Kanazawa, and B stacked row by row:
 *
 * <pre>
 * B | all but eta ~ normal, with precision  P_0 + sum of (O - O V_i O) kron z_i z_i'
 *                   and precision times mean  P_0 B_0 + sum of (O V_i h_i) kron z_i
 * </pre>
 *
 * The step is ours. Their MCMC 7 and 8 draw mu and Gamma apart and given eta; and MCMC 7 takes b_mu for the mean, which
 * is B_mu b_mu, and leaves Gamma x_i in the average of eta.
 */
final class FactorMeanStep {
    private final GrowthPrior prior;
    private final GrowthState state;
    private final FactorEvidence evidence;
    private final Rng rng;
    private final int n;
    private final int q;

    /** The sum of z_i z_i', by term and term. */
    private final double[][] termProducts;

    /** The sum of z_i z_i' times entry 00 of V_i, by term and term. */
    private final double[][] interceptSums;

    /** The same for entry 10. */
    private final double[][] crossSums;

    /** The same for entry 11. */
    private final double[][] slopeSums;

    /** The sum of V_i h_i z_i', by factor and term. */
    private final double[][] shiftSums;

    /** Work space: V_i times one term of z_i. */
    private final FactorEvidence.FactorMatrices weighted;

    /** B's precision, as a lower triangle by {@link #placeOf} and place. */
    private final double[][] precision;

    /** By place: that precision times B's mean, which {@link Cholesky#draw} replaces with B. */
    private final double[] shift;

    private final Cholesky cholesky;

    FactorMeanStep(GrowthPrior prior, GrowthState state, FactorEvidence evidence, Rng rng) {
        this.prior = prior;
        this.state = state;
        this.evidence = evidence;
        this.rng = rng;
        n = state.rows();
        q = state.z.length;
        var z = new DMatrixRMaj(state.z);
        termProducts = CommonOps_DDRM.multTransB(z, z, null).get2DData();
        interceptSums = new double[q][q];
        crossSums = new double[q][q];
        slopeSums = new double[q][q];
        shiftSums = new double[FACTORS][q];
        weighted = FactorEvidence.FactorMatrices.ofRows(n);
        precision = Matrices.triangle(FACTORS * q);
        shift = new double[FACTORS * q];
        cholesky = new Cholesky(FACTORS * q);
    }

    /** Where a coefficient is in the stacked B. */
    private int placeOf(int factor, int term) {
        return factor * q + term;
    }

    /** The evidence must be up to date. */
    void update() {
        for (int term = 0; term < q; term++) {
            sumOverSubjects(term);
        }
        for (int factor = 0; factor < FACTORS; factor++) {
            for (int term = 0; term < q; term++) {
                setPrecisionRow(factor, term);
                shift[placeOf(factor, term)] = shiftOf(factor, term);
            }
        }
        if (!cholesky.factor(precision, shift.length)) {
            throw GrowthChain.degenerate();
        }
        cholesky.draw(shift, shift.length, rng);
        Matrices.unpack(shift, 0, state.coefficients);
    }

    private void sumOverSubjects(int term) {
        Columns.multiply(evidence.covariances.intercept(), state.z[term], weighted.intercept(), 0, n);
        Columns.multiply(evidence.covariances.cross(), state.z[term], weighted.cross(), 0, n);
        Columns.multiply(evidence.covariances.slope(), state.z[term], weighted.slope(), 0, n);
        sumAgainstTerms(weighted.intercept(), term, interceptSums);
        sumAgainstTerms(weighted.cross(), term, crossSums);
        sumAgainstTerms(weighted.slope(), term, slopeSums);
        double[][] h = evidence.shifts;
        shiftSums[INTERCEPT][term] =
                Columns.dot(weighted.intercept(), h[INTERCEPT], 0, n) + Columns.dot(weighted.cross(), h[SLOPE], 0, n);
        shiftSums[SLOPE][term] =
                Columns.dot(weighted.cross(), h[INTERCEPT], 0, n) + Columns.dot(weighted.slope(), h[SLOPE], 0, n);
    }

    /** Sets a term's row of a symmetric matrix as far as the diagonal, and its column likewise. */
    private void sumAgainstTerms(double[] column, int term, double[][] sums) {
        for (int other = 0; other <= term; other++) {
            double sum = Columns.dot(column, state.z[other], 0, n);
            sums[term][other] = sum;
            sums[other][term] = sum;
        }
    }

    private void setPrecisionRow(int factor, int term) {
        double[] row = precision[placeOf(factor, term)];
        for (int other = 0; other <= factor; other++) {
            int lastTerm = other < factor ? q - 1 : term;
            for (int otherTerm = 0; otherTerm <= lastTerm; otherTerm++) {
                double fromPrior = otherTerm == term ? priorPrecision(factor, other, term) : 0;
                row[placeOf(other, otherTerm)] = fromPrior + dataPrecision(factor, other, term, otherTerm);
            }
        }
    }

    /** An entry of the sum of (O V_i h_i) kron z_i, plus P_0 B_0. */
    private double shiftOf(int factor, int term) {
        double sum = state.factorPrecision(factor, INTERCEPT) * shiftSums[INTERCEPT][term]
                + state.factorPrecision(factor, SLOPE) * shiftSums[SLOPE][term];
        for (int other = 0; other < FACTORS; other++) {
            sum += priorPrecision(factor, other, term) * prior.coefficientMeans()[other][term];
        }
        return sum;
    }

    /** P_0 between two factors' coefficients of one term: independent normals, and c O for a covariate under (2.8). */
    private double priorPrecision(int factor, int other, int term) {
        return (factor == other ? prior.coefficientPrecisions()[factor][term] : 0)
                + (term == CONSTANT ? 0 : prior.effectPrecision() * state.factorPrecision(factor, other));
    }

    /** The sum of (O - O V_i O)_fg z_ik z_il, with the middle product written out over V_i's three entries. */
    private double dataPrecision(int f, int g, int k, int l) {
        double fIntercept = state.factorPrecision(f, INTERCEPT);
        double fSlope = state.factorPrecision(f, SLOPE);
        double gIntercept = state.factorPrecision(g, INTERCEPT);
        double gSlope = state.factorPrecision(g, SLOPE);
        return state.factorPrecision(f, g) * termProducts[k][l]
                - fIntercept * gIntercept * interceptSums[k][l]
                - (fIntercept * gSlope + fSlope * gIntercept) * crossSums[k][l]
                - fSlope * gSlope * slopeSums[k][l];
    }
}
