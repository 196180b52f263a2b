package dev.lacuna.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanKeys;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.plan.Tipping;
import dev.lacuna.engine.results.DeltaReach;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReachesTest {
    /** Of 30 subjects an arm, 6 miss the second visit and come back. */
    private static Trial onlyGaps() {
        Trial trial = Trials.simulate(1, 60, 3, 2, 0, 0);
        for (int i = 0; i < 12; i++) {
            trial.grid().values()[i][1] = Double.NaN;
        }
        return trial;
    }

    private static Results run(boolean gaps) {
        return run(gaps, onlyGaps());
    }

    private static Results run(boolean gaps, Trial trial) {
        return Trials.run(
                Plan.builder()
                        .imputations(20)
                        .scenario(Scenario.of("MAR", Strategy.MAR))
                        .scenario(Scenario.of("worse", Strategy.MAR)
                                .withDelta(Delta.of(5).with(Delta.GAPS, gaps)))
                        .set(PlanKeys.TIPPING_POINTS, List.of(new Tipping("MAR", "V2", Optional.of(2), gaps))),
                trial);
    }

    @Test
    void aDeltaThatMovesNothingIsWarnedOf() {
        Results results = run(false);

        assertThat(results.deltas()).contains(new DeltaReach("worse", "V2", 6, 0));
        assertThat(results.tippingPoints().get(0).moved()).isZero();
        assertThat(results.warnings())
                .map(Warning::message)
                .satisfiesExactly(
                        delta -> assertThat(delta).contains("moves no imputed value", "delta.gaps: true"),
                        tipping -> assertThat(tipping).contains("no imputed value to move in Dose 1"));
    }

    @Test
    void oneDropoutAmongTheGapsDoesNotSilenceTheWarnings() {
        Trial trial = onlyGaps();
        trial.grid().values()[1][2] = Double.NaN;
        assertThat(run(false, trial).warnings())
                .map(Warning::message)
                .satisfiesExactly(
                        delta -> assertThat(delta).contains("moves only 1 of 6 at visit V2", "delta.gaps: true"),
                        tipping -> assertThat(tipping)
                                .contains("moves only 1 of the 6 imputed values in Dose 1", "gaps: true"));
    }

    @Test
    void shiftedGapsMoveTheDifferenceByTheirShareOfTheArm() {
        Results results = run(true);

        assertThat(Trials.difference(results, "worse", "V2").estimate()
                        - Trials.difference(results, "MAR", "V2").estimate())
                .isCloseTo(5.0 * 6 / 30, within(1e-10));
        assertThat(results.deltas()).contains(new DeltaReach("worse", "V2", 6, 6));
        assertThat(results.tippingPoints().get(0).moved()).isEqualTo(6);
        assertThat(results.tippingPoints().get(0).delta()).isPositive();
        assertThat(results.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UNCONDITIONAL, 0", "CONDITIONAL, 1"})
    void onlyAConditionalDeltaReachesBeyondItsVisit(Delta.Kind kind, int moved) {
        Trial trial = Trials.simulate(1, 20, 3, 2, 0, 0);
        Arrays.fill(trial.grid().values()[1], 1, 3, Double.NaN);
        Delta first = Delta.of(1).with(Delta.VISITS, Delta.Visits.FIRST).with(Delta.KIND, kind);

        assertThat(Trials.run(
                                Plan.builder()
                                        .imputations(2)
                                        .scenario(Scenario.of("d", Strategy.MAR).withDelta(first)),
                                trial)
                        .deltas())
                .map(DeltaReach::moved)
                .containsExactly(0, 1, moved);
    }
}
