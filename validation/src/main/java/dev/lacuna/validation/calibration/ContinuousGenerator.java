package dev.lacuna.validation.calibration;

import static dev.lacuna.validation.calibration.Regression.VISITS;

import dev.lacuna.engine.family.sequential.PriorMatrix;
import dev.lacuna.engine.family.sequential.WishartPrior;
import dev.lacuna.engine.plan.ModelSpec.Family;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/**
 * The normal, t, skew-normal and skew-t models: y = alpha x + (psi |w| + e) / sqrt(d).
 *
 * @param halfT whether Sigma has Huang and Wand's prior, rather than an inverse-Wishart
 */
record ContinuousGenerator(Family family, boolean halfT, Regression regression) implements Generator {
    private static final int DF = 6;
    private static final int SCALE = 3;
    private static final double LARGEST_NU = 1000;

    private boolean skewed() {
        return family == Family.SKEW_NORMAL || family == Family.SKEW_T;
    }

    private boolean heavy() {
        return family == Family.T || family == Family.SKEW_T;
    }

    @Override
    public PlanBuilder plan() {
        PriorMatrix scale = halfT ? new PriorMatrix.HalfT(1) : new PriorMatrix.Scalar(SCALE);
        return regression
                .plan()
                .family(family)
                .covariates(List.of(Cohort.COVARIATE))
                .set(WishartPrior.DF, (double) DF)
                .set(WishartPrior.SCALE, scale);
    }

    @Override
    public String describe() {
        return VISITS + " visits. Sigma "
                + (halfT ? "with half-t SDs of scale 1" : "inverse-Wishart with scale " + SCALE)
                + " and " + DF + " df; " + regression.describe()
                + (skewed() || heavy() ? "; the family's own prior on the rest." : ".");
    }

    @Override
    public Truth draw(Dice dice) {
        var scale = new double[VISITS];
        Arrays.setAll(scale, j -> halfT ? 2 * (DF - VISITS + 1) * dice.gamma(0.5, 1) : SCALE);
        RealMatrix factor = dice.inverseWishartFactor(DF, scale);
        var truth = new Parameters();
        regression.drawCoefficients(factor, dice, truth);
        RealMatrix sigma = factor.multiply(factor.transpose());
        for (int j = 0; j < VISITS; j++) {
            for (int t = 0; t <= j; t++) {
                truth.put(Parameters.key("covariance", j + 1, t + 1), sigma.getEntry(j, t));
            }
        }
        var whitened = new double[VISITS];
        Arrays.setAll(whitened, j -> skewed() ? Math.PI / 2 * dice.normal() / Math.sqrt(dice.gamma(0.25, 0.25)) : 0);
        double[] psi = factor.operate(whitened);
        for (int j = 0; skewed() && j < VISITS; j++) {
            truth.put(Parameters.key("skewness", j + 1), psi[j]);
        }
        double nu = heavy() ? nu(dice) : Double.NaN;
        if (heavy()) {
            truth.put("logNu", FastMath.log(nu));
        }

        Cohort cohort = Cohort.draw(VISITS, regression.timeVarying(), dice);
        List<double[]> means = IntStream.range(0, VISITS)
                .mapToObj(j -> Regression.means(cohort, truth, j))
                .toList();
        var y = new double[Cohort.SUBJECTS][VISITS];
        for (int i = 0; i < y.length; i++) {
            double d = heavy() ? dice.gamma(nu / 2, nu / 2) : 1;
            double w = Math.abs(dice.normal());
            RealVector e = dice.normal(factor);
            for (int j = 0; j < VISITS; j++) {
                y[i][j] = means.get(j)[i] + (psi[j] * w + e.getEntry(j)) / Math.sqrt(d);
            }
        }
        Trial trial = cohort.withMissingAtRandom(y, 0.5, dice);
        return new Truth(trial, y, truth, at -> Regression.fit(cohort, trial.grid(), at, j -> normal(at, j)));
    }

    /** The log density of the normal with the mean and variance that the outcome has when d is 1. */
    private DoubleBinaryOperator normal(Parameters at, int visit) {
        double psi = skewed() ? at.get("skewness", visit + 1) : 0;
        double shift = psi * Math.sqrt(2 / Math.PI);
        double variance = at.get("covariance", visit + 1, visit + 1) + psi * psi - shift * shift;
        return (y, mean) -> -((y - mean - shift) * (y - mean - shift) / variance + FastMath.log(variance)) / 2;
    }

    /** The distance from the normal is exponential, with its median at nu = 10, and is cut off at the largest nu. */
    private static double nu(Dice dice) {
        double least = 2 + 1e-9;
        double wanted = distance(LARGEST_NU) - FastMath.log(dice.uniform()) / FastMath.log(2) * distance(10);
        return wanted >= distance(least)
                ? least
                : new BisectionSolver(1e-11).solve(100, nu -> distance(nu) - wanted, least, LARGEST_NU);
    }

    /** sqrt(2 KL), where KL is the entropy of the normal less that of the t with the same covariance. */
    private static double distance(double nu) {
        double half = VISITS / 2.0;
        double normal = half * FastMath.log(2 * Math.PI * Math.E * nu / (nu - 2));
        double t = half * FastMath.log(nu * Math.PI)
                + Gamma.logGamma(nu / 2)
                - Gamma.logGamma(nu / 2 + half)
                + (nu / 2 + half) * (Gamma.digamma(nu / 2 + half) - Gamma.digamma(nu / 2));
        return Math.sqrt(2 * (normal - t));
    }
}
