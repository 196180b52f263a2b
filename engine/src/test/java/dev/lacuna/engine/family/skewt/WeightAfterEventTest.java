package dev.lacuna.engine.family.skewt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lacuna.engine.Assumptions;
import dev.lacuna.engine.Invariance;
import dev.lacuna.engine.Trials;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.family.sequential.ConjugatePrior;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.impute.ScenarioSettings;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.key.Settings;
import dev.lacuna.engine.plan.Assignment;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.ScenarioKeys;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.trial.IntercurrentEvent;
import dev.lacuna.engine.trial.Trial;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeightAfterEventTest {
    private static final int VISITS = 3;
    private static final int DRAWS = 40_000;

    // From NumPy: 2 million draws of W and d from their prior, weighted by the density of the two outcomes.
    @ParameterizedTest
    @CsvSource({
        "J2R, true, 5, 6.639, 2.626",
        "CR, true, 5, 6.604, 2.488",
        "LMCF, true, 5, 3.242, 2.144",
        "J2R, false, 5, 1.714, 2.719",
        "J2R, true, Infinity, 6.566, 1.295"
    })
    void anOutcomeAfterTheEventBearsOnSkewnessAndSpread(
            String strategy, boolean skewed, double nu, double mean, double sd) {
        // The second subject has the event at the second visit.
        Trial trial = Trials.of(new double[][] {{0, 0, 0}, {1, 6, Double.NaN}, {-1, -6, 0}, {0, 0, 0}}, 2)
                .withEvents(List.of(new IntercurrentEvent(1, 1, null, null)));
        var rule = new Rule(
                new ScenarioSettings(
                        new Scenario(Settings.NONE.with(ScenarioKeys.STRATEGY, new Assignment.Same(strategy))),
                        List.of(Assumptions.named(strategy)),
                        Assumptions.named("MAR"),
                        ScenarioKeys.Gaps.MAR,
                        Optional.empty()),
                trial);
        Trial fitted = trial.withOutcome(trial.outcome().without(rule.leftOutOfFit()));
        LinearModel normal = LinearModel.of(fitted, Design.of(trial, List.of()), false);
        var model = new SkewT(normal, skewed, Double.isFinite(nu), ConjugatePrior.jeffreys(VISITS), 0, false);
        double[] parameters = parameters(model, nu);
        var completer = new SkewTCompleter(
                model, trial.grid(), new MissingCells(trial, trial.everyone()), List.of(rule), null, Edition.CURRENT);

        Rng rng = Rng.of(1, Rng.Purpose.IMPUTATION, 0);
        var found = new SummaryStatistics();
        var cells = new double[1];
        for (int draw = 0; draw < DRAWS; draw++) {
            completer.load(parameters, 0, rng);
            completer.complete(0, cells);
            found.addValue(cells[0]);
        }
        assertThat(found.getMean()).isCloseTo(mean, within(4 * sd / Math.sqrt(DRAWS)));
        assertThat(found.getStandardDeviation()).isCloseTo(sd, withinPercentage(3));
    }

    /** The reference arm's means are 0. The other arm's, and psi, are 1, 2 and 3. Every correlation is 0.4. */
    private static double[] parameters(SkewT model, double nu) {
        var draw = new SkewTDraw(model);
        draw.nu = nu;
        Invariance.setRoot(
                Invariance.cholesky(MatrixUtils.createRealIdentityMatrix(VISITS)
                        .scalarMultiply(0.6)
                        .scalarAdd(0.4)),
                draw.root());
        for (int j = 0; j < VISITS; j++) {
            draw.skewness[j] = model.skewed() ? j + 1 : 0;
            draw.normal.coefficients()[j][0] = (j + 1) / 2.0 - model.normal().visitCentres()[j];
            draw.normal.coefficients()[j][1] = j + 1;
        }
        var parameters = new double[draw.size()];
        draw.write(parameters);
        return parameters;
    }
}
