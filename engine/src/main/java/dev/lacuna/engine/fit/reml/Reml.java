package dev.lacuna.engine.fit.reml;

import dev.lacuna.engine.design.Collinearity;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.plan.Covariance;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * Maximises the restricted likelihood by Newton's method with analytic derivatives.
 *
 * <p>Less its constant, the deviance -2 log L is D = log|V| + log|X'W X| + r'W r. For a pattern of n subjects with
 * precision W, let M be the sum of r r' + X Phi X'. Then, summing over patterns:
 *
 * <pre>
 * first derivative             tr((nW - WMW) dSigma)
 * second, with M held fixed    tr(W dSigma (2WMW - nW) dSigma)
 * the expectation of that      tr(W dSigma nW dSigma)
 * </pre>
 *
 * <p>The steps use those; {@link SmallSample} adds the rest. Neither depends on the outcome's units.
 */
public final class Reml {
    private static final int MOST_STEPS = 300;
    private static final int MOST_HALVINGS = 40;

    /** Twice the fall in deviance that a step promises. Its root is the distance left, in standard errors. */
    private static final double CONVERGED = 1e-14;

    /** Below this the deviance's rounding error could hide a real fall, so a step is taken on trust. */
    private static final double NEARLY_CONVERGED = 1e-5;

    /** The share of the promised fall that a step must deliver: Armijo's condition. */
    private static final double SUFFICIENT_FALL = 1e-4;

    final LeastSquares data;
    final Structure structure;

    /** By group and parameter of the structure. */
    final double[][] theta;

    /** By coefficient. */
    final double[] beta;

    /** Phi: square, by coefficient. */
    final double[][] phi;

    private final Covariance kind;
    private final int visits;

    /** Sigma by group, visit and visit; only lower triangles are set. */
    private final double[][][] covariances;

    /** Sigma's, by group. */
    private final Cholesky[] factors;

    private final Curvature curvature;

    /** theta before the step in hand. */
    private final double[][] start;

    /** Newton's full step, indexed as theta is. */
    private final double[][] steps;

    private double deviance;

    public Reml(LeastSquares data, Covariance kind, int visits) {
        this.data = data;
        this.kind = kind;
        this.visits = visits;
        structure = new Structure(kind, visits);
        theta = new double[data.groups()][structure.size()];
        start = new double[data.groups()][structure.size()];
        steps = new double[data.groups()][structure.size()];
        beta = new double[data.size()];
        phi = new double[data.size()][data.size()];
        covariances = new double[data.groups()][visits][visits];
        factors = new Cholesky[data.groups()];
        Arrays.setAll(factors, group -> new Cholesky(visits));
        curvature = new Curvature(structure, visits);
    }

    /** How a fit ended. */
    public enum Status {
        CONVERGED("converged"),
        COLLINEAR("the covariates are collinear"),
        SINGULAR("the covariance is singular or not determined by the data"),
        STALLED("the likelihood has no maximum within reach");

        private final String description;

        Status(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }
    }

    /** Fits, starting from uncorrelated visits with the variances of ordinary least squares. */
    public Status fit() {
        var variances = new double[visits];
        Arrays.fill(variances, 1);
        Arrays.setAll(theta, group -> structure.independent(variances));
        if (!refitAtTheta()) {
            return Status.COLLINEAR;
        }
        for (int group = 0; group < theta.length; group++) {
            theta[group] = structure.independent(residualVariances(group));
        }
        return refitAtTheta() ? maximise() : Status.SINGULAR;
    }

    /** Fits, starting from another fit's estimate. */
    public Status fitFrom(Reml other) {
        for (int group = 0; group < theta.length; group++) {
            System.arraycopy(other.theta[group], 0, theta[group], 0, structure.size());
        }
        return refitAtTheta() ? maximise() : Status.COLLINEAR;
    }

    private double[] residualVariances(int group) {
        var sums = new double[visits];
        var counts = new double[visits];
        for (Pattern pattern : data.patterns()) {
            if (pattern.group != group) {
                continue;
            }
            for (int a = 0; a < pattern.visits.length; a++) {
                sums[pattern.visits[a]] += pattern.residualProduct(a, a, beta);
                counts[pattern.visits[a]] += pattern.count;
            }
        }
        var variances = new double[visits];
        Arrays.setAll(variances, j -> sums[j] / counts[j]);
        return variances;
    }

    private Status maximise() {
        for (int step = 0; step < MOST_STEPS; step++) {
            data.covariance(phi);
            boolean byFisher = step == 0 && isUncorrelated();
            double promised = 0;
            for (int group = 0; group < theta.length; group++) {
                promised += curvature.newtonStep(this, group, byFisher, steps[group]);
                System.arraycopy(theta[group], 0, start[group], 0, structure.size());
            }
            if (Double.isNaN(promised)) {
                return Status.SINGULAR;
            }
            if (promised < CONVERGED) {
                return Status.CONVERGED;
            }
            if (!descend(promised)) {
                return Status.SINGULAR;
            }
        }
        return Status.STALLED;
    }

    private boolean isUncorrelated() {
        return visits == 1 || covariances[0][1][0] == 0;
    }

    /** Moves theta along the step, halved until the deviance falls enough. False if it never does. */
    private boolean descend(double promised) {
        double before = deviance;
        double length = 1;
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            for (int group = 0; group < theta.length; group++) {
                System.arraycopy(start[group], 0, theta[group], 0, structure.size());
                Matrices.addScaled(theta[group], length, steps[group], structure.size());
            }
            if (refitAtTheta()
                    && (promised < NEARLY_CONVERGED || deviance < before - SUFFICIENT_FALL * length * promised)) {
                return true;
            }
            length /= 2;
        }
        return false;
    }

    /** Sets the covariances, coefficients and deviance from theta. False if a matrix is not positive definite. */
    private boolean refitAtTheta() {
        for (int group = 0; group < theta.length; group++) {
            for (int j = 0; j < visits; j++) {
                for (int k = 0; k <= j; k++) {
                    covariances[group][j][k] = structure.value(Structure.entry(j, k), theta[group]);
                }
            }
            if (!factors[group].factor(covariances[group], visits)) {
                return false;
            }
        }
        if (!data.factor(covariances)) {
            return false;
        }
        data.solve(beta, null);
        deviance = data.logDeterminants();
        // r'W r, from the lower triangles.
        for (int index = 0; index < data.patterns().size(); index++) {
            Pattern pattern = data.patterns().get(index);
            for (int a = 0; a < pattern.visits.length; a++) {
                for (int b = 0; b <= a; b++) {
                    deviance += (a == b ? 1 : 2) * pattern.precision[a][b] * pattern.residualProduct(a, b, beta);
                }
            }
        }
        return true;
    }

    public Covariance kind() {
        return kind;
    }

    /** The centred coefficients, placed as {@link Design#coefficient} says. The caller must not change them. */
    public double[] coefficients() {
        return beta;
    }

    /** For j from k up. */
    public double covariance(int group, int j, int k) {
        return covariances[group][j][k];
    }

    /** Writes T, lower triangular with inverse(Sigma) = T'T. */
    public void root(int group, double[][] root) {
        factors[group].invertFactor(root);
    }

    /** The variance of weights'beta, as if the covariance were known. */
    public double variance(double[] weights) {
        return Matrices.quadratic(phi, weights);
    }

    public int parameterCount() {
        return theta.length * structure.size();
    }

    /** The index of a group's parameter among those of all groups. */
    int indexOf(int group, int parameter) {
        return group * structure.size() + parameter;
    }

    /** As SAS and mmrm define it. */
    public double logLikelihood() {
        double observations = 0;
        for (Pattern pattern : data.patterns()) {
            observations += pattern.count * pattern.visits.length;
        }
        return -(deviance + (observations - beta.length) * FastMath.log(2 * Math.PI)) / 2;
    }

    /** Describes the terms that made the fit end as {@code COLLINEAR}. */
    public List<String> collinearTerms(Design design, List<String> visitLabels) {
        return Collinearity.describeOverVisits(design, visitLabels, data.information());
    }
}
