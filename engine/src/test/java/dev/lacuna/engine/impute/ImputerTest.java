package dev.lacuna.engine.impute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.catalogue.Components;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.ScenarioKeys;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.plan.VisitTimes;
import dev.lacuna.engine.strategy.mar.MissingAtRandom;
import dev.lacuna.engine.trial.IntercurrentEvent;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each rule against its textbook form: the conditional normal, and Tang's (2016) shifts of the MAR draw. */
class ImputerTest {
    private static final double NA = Double.NaN;
    private static final RealMatrix SIGMA =
            MatrixUtils.createRealMatrix(new double[][] {{4, 2, 1.5, 1}, {2, 5, 3, 2}, {1.5, 3, 6, 4}, {1, 2, 4, 7}});
    private static final RealMatrix CHOLESKY = new CholeskyDecomposition(SIGMA).getL();
    private static final double[][] ROOT = MatrixUtils.inverse(CHOLESKY).getData();
    private static final double[] OWN = {1, -3, -2, -6};
    private static final double[] REFERENCE = {0.5, 0, -1.5, -2};

    /** Sigma = L diag L', with L unit lower triangular. */
    private static final RealMatrix L = CHOLESKY.multiply(MatrixUtils.createRealDiagonalMatrix(
            IntStream.range(0, 4).mapToDouble(j -> 1 / CHOLESKY.getEntry(j, j)).toArray()));

    private static final RealMatrix L22 = L.getSubMatrix(2, 3, 2, 3);
    private static final RealVector D = vector(OWN).subtract(vector(REFERENCE));
    private static final RealVector DU2 = MatrixUtils.inverse(L).operate(D).getSubVector(2, 2);

    private static RealVector vector(double... values) {
        return MatrixUtils.createRealVector(values);
    }

    private static RealVector impute(Scenario scenario, double[] y, double... noise) {
        return impute(scenario, Trials.of(new double[][] {y, y}, 2), ROOT, noise);
    }

    private static RealVector impute(Scenario scenario, Trial trial, double[][] referenceRoot, double... noise) {
        var course = new Course(
                trial.grid(), 1, ROOT, referenceRoot, subject -> new PointEstimate.OfSubject(D.toArray(), ROOT));
        System.arraycopy(OWN, 0, course.own, 0, 4);
        System.arraycopy(REFERENCE, 0, course.reference, 0, 4);
        System.arraycopy(noise, 0, course.noise, 0, 4);
        var imputer = new CourseImputer(4);
        var rule = new Rule(settings(scenario, trial), trial);
        imputer.impute(course, rule);
        RealVector imputed = vector(course.values);
        return rule.isInShiftedArm(1)
                ? imputed.add(vector(imputer.shifts(course, rule, rule.shift().orElseThrow())))
                : imputed;
    }

    private static ScenarioSettings settings(Scenario scenario, Trial trial) {
        var keys = new Claims(scenario.settings(), Edition.CURRENT, "", new ArrayList<>());
        Assumption assumption = Components.named(
                        Components.ALL.strategies(), scenario.strategy().name())
                .orElseThrow()
                .resolve(keys, trial, new VisitTimes(keys, trial.visits()));
        return new ScenarioSettings(
                scenario,
                List.of(assumption),
                new MissingAtRandom(),
                keys.get(ScenarioKeys.GAPS),
                Shift.claim(keys, trial));
    }

    private static Trial withEventAt(int visit, double... y) {
        return Trials.of(new double[][] {y, y}, 2).withEvents(List.of(new IntercurrentEvent(1, visit, null, null)));
    }

    /** The mean of visit j given the values at other visits. */
    private static double conditionalMean(double[] mean, RealMatrix sigma, int j, int[] given, double... values) {
        double[] residuals = IntStream.range(0, given.length)
                .mapToDouble(k -> values[k] - mean[given[k]])
                .toArray();
        return mean[j]
                + sigma.getSubMatrix(new int[] {j}, given)
                        .multiply(MatrixUtils.inverse(sigma.getSubMatrix(given, given)))
                        .operate(residuals)[0];
    }

    private static void assertShift(Scenario scenario, RealVector expected) {
        double[] y = {NA, 2, NA, NA};
        RealVector shift = impute(scenario, y, 0.3, 0, -1, 0.7)
                .subtract(impute(Scenario.of("", Strategy.MAR), y, 0.3, 0, -1, 0.7));
        assertThat(shift.toArray())
                .containsExactly(vector(0, 0).append(expected).toArray(), within(1e-12));
    }

    @Test
    void marIsTheConditionalNormal() {
        double[] y = {NA, NA, 1, NA};
        int[] missing = {0, 1, 3};
        Scenario mar = Scenario.of("", Strategy.MAR);
        RealVector mean = impute(mar, y, 0, 0, 0, 0);
        RealMatrix covariance = MatrixUtils.createRealMatrix(4, 4);
        for (int j : missing) {
            assertThat(mean.getEntry(j)).isCloseTo(OWN[j] + SIGMA.getEntry(j, 2) / 6 * (1 - OWN[2]), within(1e-12));
            var noise = new double[4];
            noise[j] = 1;
            RealVector column = impute(mar, y, noise).subtract(mean);
            covariance = covariance.add(column.outerProduct(column));
        }
        RealVector observed = SIGMA.getColumnVector(2);
        RealMatrix expected = SIGMA.subtract(observed.outerProduct(observed).scalarMultiply(1.0 / 6));
        assertThat(covariance.subtract(expected).getNorm()).isLessThan(1e-12);
    }

    @Test
    void controlBasedRulesShiftOnlyTheVisitsAfterDropout() {
        RealVector d2 = D.getSubVector(2, 2);
        assertShift(Scenario.of("", Strategy.J2R), d2.mapMultiply(-1));
        assertShift(Scenario.of("", Strategy.CIR), d2.mapMultiply(-1).mapAdd(D.getEntry(1)));
        assertShift(Scenario.of("", Strategy.CR), L22.operate(DU2).mapMultiply(-1));
        assertShift(Scenario.of("", Strategy.ECR).withPhi(0.3), L22.operate(DU2).mapMultiply(-0.3));
        assertShift(Scenario.of("", Strategy.LMCF), vector(OWN[1] - OWN[2], OWN[1] - OWN[3]));
    }

    @Test
    void mcrKeepsAnEffectThatOpposesTheLastVisits() {
        assertThat(DU2.getEntry(0) * D.getEntry(3)).isNegative();
        assertShift(Scenario.of("", Strategy.MCR), L22.operate(vector(0, -DU2.getEntry(1))));
    }

    @ParameterizedTest
    @CsvSource({"UNCONDITIONAL,ALL,4", "UNCONDITIONAL,FIRST,0", "CONDITIONAL,ALL,4", "CONDITIONAL,FIRST,0"})
    void aConditionalDeltaFeedsLaterVisits(Delta.Kind kind, Delta.Visits visits, double last) {
        var delta = Delta.of(0)
                .with(Delta.AMOUNT, List.of(1.0, 2.0, 3.0, 4.0))
                .with(Delta.KIND, kind)
                .with(Delta.VISITS, visits);
        RealVector amounts = vector(3, last);
        assertShift(
                Scenario.of("", Strategy.MAR).withDelta(delta),
                kind == Delta.Kind.CONDITIONAL ? L22.operate(amounts) : amounts);
    }

    @ParameterizedTest
    @EnumSource(names = {"J2R", "CIR", "CR"})
    void aSubjectWithNoOutcomeTakesTheReferenceMean(Strategy strategy) {
        assertThat(impute(Scenario.of("", strategy), new double[] {NA, NA, NA, NA}, 0, 0, 0, 0)
                        .toArray())
                .containsExactly(REFERENCE, within(1e-12));
    }

    @Test
    void aGapBeforeTheEventHasTwoReadings() {
        Trial trial = withEventAt(2, NA, 2, NA, 5);
        Scenario cr = Scenario.of("", Strategy.CR);
        RealVector asMar = impute(cr, trial, ROOT, 0, 0, 0, 0);
        assertThat(asMar.getEntry(0)).isCloseTo(conditionalMean(OWN, SIGMA, 0, new int[] {1}, 2), within(1e-12));
        assertThat(asMar.getEntry(2))
                .isCloseTo(
                        conditionalMean(REFERENCE, SIGMA, 2, new int[] {0, 1, 3}, asMar.getEntry(0), 2, 5),
                        within(1e-12));
        RealVector asStrategy = impute(withStrategyGaps(Strategy.CR), trial, ROOT, 0, 0, 0, 0);
        for (int j : new int[] {0, 2}) {
            assertThat(asStrategy.getEntry(j))
                    .isCloseTo(conditionalMean(REFERENCE, SIGMA, j, new int[] {1, 3}, 2, 5), within(1e-12));
        }
    }

    /** Carpenter, Roger and Kenward's joint covariance: S21 = B G11 and S22 = R22 - B (R11 - G11) B', B = R21 / R11. */
    @Test
    void jumpingToReferenceJoinsTheTwoArmsCovariances() {
        RealMatrix r = SIGMA.add(vector(1, -1, 2, 0.5).outerProduct(vector(1, -1, 2, 0.5)));
        RealMatrix g11 = SIGMA.getSubMatrix(0, 1, 0, 1);
        RealMatrix b = r.getSubMatrix(2, 3, 0, 1).multiply(MatrixUtils.inverse(r.getSubMatrix(0, 1, 0, 1)));
        RealMatrix joint = SIGMA.copy();
        joint.setSubMatrix(b.multiply(g11).getData(), 2, 0);
        joint.setSubMatrix(b.multiply(g11).transpose().getData(), 0, 2);
        joint.setSubMatrix(
                r.getSubMatrix(2, 3, 2, 3)
                        .subtract(b.multiply(r.getSubMatrix(0, 1, 0, 1).subtract(g11))
                                .multiply(b.transpose()))
                        .getData(),
                2,
                2);
        RealVector imputed = impute(
                withStrategyGaps(Strategy.J2R),
                withEventAt(2, NA, 2, NA, 5),
                MatrixUtils.inverse(new CholeskyDecomposition(r).getL()).getData(),
                0,
                0,
                0,
                0);
        double[] mean = {OWN[0], OWN[1], REFERENCE[2], REFERENCE[3]};
        for (int j : new int[] {0, 2}) {
            assertThat(imputed.getEntry(j))
                    .isCloseTo(conditionalMean(mean, joint, j, new int[] {1, 3}, 2, 5), within(1e-12));
        }
    }

    @Test
    void aLaggedDeltaCountsAnObservedVisitButShiftsNeitherItNorAnEarlierGap() {
        Trial trial = withEventAt(1, NA, NA, 2, NA);
        var delta = Delta.of(0)
                .with(Delta.AMOUNT, List.of(5.0, 6.0, 7.0, 8.0))
                .with(Delta.LAG, List.of(1.0, 2.0, 3.0, 4.0));
        Scenario mar = Scenario.of("", Strategy.MAR);
        assertThat(impute(mar.withDelta(delta), trial, ROOT, 1, 1, 0, 1)
                        .subtract(impute(mar, trial, ROOT, 1, 1, 0, 1))
                        .toArray())
                .containsExactly(new double[] {0, 6, 0, 6 + 7 * 2 + 8 * 3}, within(1e-12));
    }

    private static Scenario withStrategyGaps(Strategy strategy) {
        return Scenario.of("", strategy).with(ScenarioKeys.GAPS, ScenarioKeys.Gaps.STRATEGY);
    }
}
