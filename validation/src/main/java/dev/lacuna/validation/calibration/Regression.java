package dev.lacuna.validation.calibration;

import dev.lacuna.engine.family.sequential.PriorMatrix;
import dev.lacuna.engine.family.sequential.WishartPrior;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.io.text.NumberText;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * What the continuous and categorical families share: each term has its own coefficient at each visit.
 *
 * @param mean of every coefficient's prior
 */
record Regression(double mean, boolean timeVarying) {
    static final int VISITS = 3;
    private static final double PRECISION = 4;

    /** A plan that states this prior of the coefficients. */
    PlanBuilder plan() {
        return Plan.builder()
                .set(WishartPrior.PRECISION, new PriorMatrix.Scalar(PRECISION))
                .set(WishartPrior.MEAN, new PriorMatrix.Scalar(mean));
    }

    String describe() {
        return "coefficients matrix normal with mean " + NumberText.plain(mean) + " and precision "
                + NumberText.plain(PRECISION);
    }

    /** Each term's coefficients have a multiple of the outcomes' covariance, whose Cholesky factor is given. */
    void drawCoefficients(RealMatrix factor, Dice dice, Parameters into) {
        for (String term : Cohort.TERMS) {
            RealVector z = dice.normal(factor);
            for (int j = 0; j < VISITS; j++) {
                into.put(Parameters.key("coefficient", j + 1, term), mean + z.getEntry(j) / Math.sqrt(PRECISION));
            }
        }
    }

    static double[] means(Cohort cohort, Parameters parameters, int visit) {
        var means = new double[Cohort.SUBJECTS];
        for (int k = 0; k < Cohort.TERMS.size(); k++) {
            double coefficient = parameters.get("coefficient", visit + 1, Cohort.TERMS.get(k));
            for (int i = 0; i < means.length; i++) {
                means[i] += coefficient * cohort.term(i, visit, k);
            }
        }
        return means;
    }

    /** @param logDensity for each visit, that of an outcome given its mean */
    static double fit(
            Cohort cohort, OutcomeGrid seen, Parameters parameters, IntFunction<DoubleBinaryOperator> logDensity) {
        double sum = 0;
        for (int j = 0; j < VISITS; j++) {
            double[] means = means(cohort, parameters, j);
            DoubleBinaryOperator atVisit = logDensity.apply(j);
            for (int i = 0; i < means.length; i++) {
                sum += seen.isObserved(i, j) ? atVisit.applyAsDouble(seen.values()[i][j], means[i]) : 0;
            }
        }
        return sum;
    }
}
