package dev.lacuna.engine.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.PlanKeys;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.StandardErrors;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.plan.Tipping;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.trial.Trial;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SandwichTest {
    private static final Trial COMPLETE = Trials.simulate(5, 45, 1, 3, 0, 0);

    private static PlanBuilder plan(StandardErrors errors) {
        return Trials.plan().imputations(2).set(AnalysisKeys.STANDARD_ERRORS, errors);
    }

    /** Of the first dose's coefficient, by the textbook's matrices: B X' diag(f e^2) X B, with B = inverse(X'W X). */
    private static double sandwich(StandardErrors errors, RealMatrix x, RealVector weights, RealVector residuals) {
        int n = x.getRowDimension();
        RealMatrix w = MatrixUtils.createRealDiagonalMatrix(weights.toArray());
        RealMatrix bread = MatrixUtils.inverse(x.transpose().multiply(w).multiply(x));
        RealMatrix hat = w.multiply(x).multiply(bread).multiply(x.transpose());
        var meat = new double[n];
        for (int i = 0; i < n; i++) {
            double h = hat.getEntry(i, i);
            double[] factors = {1, 1, n / (n - 4.0), 1 / (1 - h), 1 / ((1 - h) * (1 - h))};
            meat[i] = factors[List.of(StandardErrors.values()).indexOf(errors)] * Math.pow(residuals.getEntry(i), 2);
        }
        RealMatrix half = bread.multiply(x.transpose());
        return Math.sqrt(half.multiply(MatrixUtils.createRealDiagonalMatrix(meat))
                .multiply(half.transpose())
                .getEntry(2, 2));
    }

    private static RealVector outcomes() {
        return MatrixUtils.createRealMatrix(COMPLETE.grid().values()).getColumnVector(0);
    }

    @ParameterizedTest
    @EnumSource(names = "MODEL", mode = EnumSource.Mode.EXCLUDE)
    void anAncovaHasTheTextbookSandwich(StandardErrors errors) {
        RealMatrix x = Trials.design(COMPLETE);
        RealVector beta = new QRDecomposition(x).getSolver().solve(outcomes());
        Estimate found = Trials.difference(Trials.run(plan(errors), COMPLETE), "MAR", "V1");
        assertThat(found.estimate()).isCloseTo(beta.getEntry(2), within(1e-10));
        assertThat(found.se())
                .isCloseTo(
                        sandwich(
                                errors,
                                x,
                                new ArrayRealVector(45, 1),
                                outcomes().subtract(x.operate(beta))),
                        within(1e-10));
    }

    @ParameterizedTest
    @EnumSource(names = "MODEL", mode = EnumSource.Mode.EXCLUDE)
    void aLogisticRegressionHasTheTextbookSandwich(StandardErrors errors) {
        RealMatrix x = Trials.design(COMPLETE);
        RealVector y = outcomes().map(value -> value <= 9 ? 1 : 0);
        RealVector beta = new ArrayRealVector(4);
        RealVector p = y;
        for (int step = 0; step < 25; step++) {
            p = x.operate(beta).map(logit -> 1 / (1 + Math.exp(-logit)));
            RealMatrix w = MatrixUtils.createRealDiagonalMatrix(
                    p.map(risk -> risk * (1 - risk)).toArray());
            beta = beta.add(
                    MatrixUtils.inverse(x.transpose().multiply(w).multiply(x)).operate(x.preMultiply(y.subtract(p))));
        }
        Results results = Trials.run(
                plan(errors).set(AnalysisKeys.MODEL, "logistic").set(AnalysisKeys.RESPONSE, Trials.atMost(9)),
                COMPLETE);
        assertThat(Trials.estimate(results, "MAR", "V1", Estimate.Kind.LOG_ODDS_RATIO, "Dose 1")
                        .se())
                .isCloseTo(sandwich(errors, x, p.map(risk -> risk * (1 - risk)), y.subtract(p)), within(1e-6));
    }

    @Test
    void aTippingPointIsExactAndUnequalVariancesNeedNoWarning() {
        Trial trial = Trials.simulate(1, 80, 3, 2, 0.2, 0);
        Supplier<PlanBuilder> plan =
                () -> plan(StandardErrors.HC3).imputations(20).set(ModelKeys.COVARIANCE_BY_ARM, true);
        Results results = Trials.run(
                plan.get().set(PlanKeys.TIPPING_POINTS, List.of(new Tipping("MAR", "V3", Optional.of(2), false))),
                trial);
        assertThat(results.warnings().toString()).doesNotContain("pools");
        Scenario tipped = Scenario.of("tipped", Strategy.MAR)
                .withDelta(Delta.of(results.tippingPoints().get(0).delta()));
        assertThat(Trials.difference(Trials.run(plan.get().scenario(tipped), trial), "tipped", "V3")
                        .p())
                .isCloseTo(0.05, within(1e-8));
    }

    @Test
    void aTinyArmIsWarnedOfAndOneOfOneSubjectRefused() {
        assertThat(Trials.run(plan(StandardErrors.HC0), Trials.simulate(1, 19, 1, 2, 0, 0))
                        .warnings())
                .singleElement()
                .asString()
                .contains("fewer than 10 subjects in Dose 1,");
        assertThat(Trials.faults(plan(StandardErrors.HC3).covariates(List.of()), Trials.simulate(1, 5, 1, 3, 0, 0)))
                .singleElement()
                .asString()
                .contains("Dose 2 has one subject");
    }

    @Test
    void aSandwichIsRefusedWhereItWouldDoNothing() {
        assertThat(Trials.faults(
                        plan(StandardErrors.HC3).imputations(10).method(Inference.Method.BOOTSTRAP_ML), COMPLETE))
                .singleElement()
                .asString()
                .contains("come from resampling");
        assertThat(Trials.faults(plan(StandardErrors.HC3).set(AnalysisKeys.MODEL, "mmrm"), COMPLETE))
                .singleElement()
                .asString()
                .contains("analysis.standardErrors does not apply");
        assertThat(Trials.faults(
                        Trials.plan()
                                .set(AnalysisKeys.STANDARD_ERRORS, StandardErrors.HC3)
                                .method(Inference.Method.LIKELIHOOD),
                        COMPLETE))
                .singleElement()
                .asString()
                .contains("analysis.standardErrors does not apply");
    }
}
