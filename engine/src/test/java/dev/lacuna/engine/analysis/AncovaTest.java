package dev.lacuna.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.plan.StandardErrors;
import dev.lacuna.engine.plan.Weighting;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;

class AncovaTest {
    @Test
    void equalsLeastSquaresOnTheCompletedData() {
        Trial trial = Trials.simulate(1, 60, 3, 3, 0.2, 0.1);
        var missing = new MissingCells(trial, trial.everyone());
        double[] cells = new Random(2).doubles(missing.count(), -5, 20).toArray();
        Analysis ancova = new LinearAnalysis(
                new Adjustment(trial, List.of("BASE"), Design.of(trial, List.of("BASE"))),
                Weighting.COUNTERFACTUAL,
                SubjectWeights.equal(trial),
                StandardErrors.MODEL,
                "");
        var out = new double[3 * 5 * 2];
        ancova.estimator(missing).estimate(cells, out, 0);

        double[] y =
                Arrays.stream(trial.grid().values()).mapToDouble(row -> row[2]).toArray();
        for (int cell : missing.atVisit(2)) {
            y[missing.subject(cell)] = cells[cell];
        }
        var ols = new OLSMultipleLinearRegression();
        ols.setNoIntercept(true);
        ols.newSampleData(y, Trials.design(trial).getData());
        RealVector beta = MatrixUtils.createRealVector(ols.estimateRegressionParameters());
        RealMatrix covariance = MatrixUtils.createRealMatrix(ols.estimateRegressionParametersVariance())
                .scalarMultiply(ols.estimateErrorVariance());
        double base = Arrays.stream(Trials.base(trial)).average().orElseThrow();
        double[][] contrasts = {{0, 0, 1, 0}, {0, 0, 0, 1}, {1, base, 0, 0}, {1, base, 1, 0}, {1, base, 0, 1}};
        for (int e = 0; e < contrasts.length; e++) {
            RealVector c = MatrixUtils.createRealVector(contrasts[e]);
            assertThat(out[20 + 2 * e]).isCloseTo(c.dotProduct(beta), within(1e-10));
            assertThat(out[21 + 2 * e]).isCloseTo(c.dotProduct(covariance.operate(c)), within(1e-10));
        }
        assertThat(ancova.quantities()).extracting(Quantity::df).containsOnly(new Quantity.Df.Fixed(56));
    }
}
