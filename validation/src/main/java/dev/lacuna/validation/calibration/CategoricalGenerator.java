package dev.lacuna.validation.calibration;

import static dev.lacuna.validation.calibration.Regression.VISITS;

import dev.lacuna.engine.family.probit.ProbitKeys;
import dev.lacuna.engine.family.sequential.WishartPrior;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.ModelSpec.Family;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.Response;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/** The multivariate probit model. The categories are 0, 1 and so on. */
record CategoricalGenerator(int categories, Regression regression) implements Generator {
    private static final int DF = VISITS + 1;

    @Override
    public PlanBuilder plan() {
        PlanBuilder plan = regression
                .plan()
                .covariates(List.of(Cohort.COVARIATE))
                .set(AnalysisKeys.COVARIATES, List.of())
                .set(WishartPrior.DF, (double) DF);
        return categories == 2
                ? plan.family(Family.BINARY).set(ProbitKeys.RESPONSE, Response.ofAtLeast(1))
                : plan.family(Family.ORDINAL)
                        .set(ProbitKeys.CUTPOINT_VARIANCE, 1.0)
                        .set(
                                ProbitKeys.CATEGORIES,
                                IntStream.range(0, categories)
                                        .mapToObj(k -> List.of(Integer.toString(k)))
                                        .toList());
    }

    @Override
    public String describe() {
        return VISITS + " visits. Each correlation uniform (" + DF + " df); " + regression.describe()
                + (categories > 2 ? "; " + categories + " categories, whose free cut-points have variance 1." : ".");
    }

    @Override
    public Truth draw(Dice dice) {
        RealMatrix factor = dice.inverseWishartFactor(DF, 1, 1, 1);
        for (int j = 0; j < VISITS; j++) {
            factor.setRowVector(j, factor.getRowVector(j).unitVector());
        }
        var truth = new Parameters();
        regression.drawCoefficients(factor, dice, truth);
        RealMatrix correlation = factor.multiply(factor.transpose());
        for (int j = 0; j < VISITS; j++) {
            for (int t = 0; t < j; t++) {
                truth.put(Parameters.key("correlation", j + 1, t + 1), correlation.getEntry(j, t));
            }
            double[] free = DoubleStream.generate(() -> Math.abs(dice.normal()))
                    .limit(categories - 2)
                    .sorted()
                    .toArray();
            for (int k = 0; k < free.length; k++) {
                truth.put(Parameters.key("cutpoint", j + 1, k + 2), free[k]);
            }
        }

        Cohort cohort = Cohort.draw(VISITS, regression.timeVarying(), dice);
        var y = new double[Cohort.SUBJECTS][VISITS];
        var errors = new RealVector[y.length];
        Arrays.setAll(errors, i -> dice.normal(factor));
        for (int j = 0; j < VISITS; j++) {
            double[] means = Regression.means(cohort, truth, j);
            double[] cutpoints = cutpoints(truth, j);
            for (int i = 0; i < y.length; i++) {
                double latent = means[i] + errors[i].getEntry(j);
                y[i][j] = (double)
                                Arrays.stream(cutpoints).filter(c -> c < latent).count()
                        - 1;
            }
        }
        Trial trial = cohort.withMissingAtRandom(y, (categories - 1) / 2.0, dice);
        return new Truth(trial, y, truth, at -> Regression.fit(cohort, trial.grid(), at, j -> logChance(at, j)));
    }

    /** With both infinite ends. */
    private double[] cutpoints(Parameters at, int visit) {
        var cutpoints = new double[categories + 1];
        cutpoints[0] = Double.NEGATIVE_INFINITY;
        cutpoints[categories] = Double.POSITIVE_INFINITY;
        for (int k = 2; k < categories; k++) {
            cutpoints[k] = at.get("cutpoint", visit + 1, k);
        }
        return cutpoints;
    }

    private DoubleBinaryOperator logChance(Parameters at, int visit) {
        double[] c = cutpoints(at, visit);
        return (y, mean) ->
                FastMath.log(Erf.erf((c[(int) y] - mean) / Math.sqrt(2), (c[(int) y + 1] - mean) / Math.sqrt(2)) / 2);
    }
}
