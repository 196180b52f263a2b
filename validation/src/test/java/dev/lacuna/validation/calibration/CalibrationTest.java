package dev.lacuna.validation.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.catalogue.Components;
import dev.lacuna.engine.family.BayesianFamily;
import dev.lacuna.validation.evidence.Check;
import dev.lacuna.validation.evidence.Jobs;
import java.util.List;
import org.junit.jupiter.api.Test;

class CalibrationTest {
    private static final Jobs JOBS = new Jobs(2, activity -> {});

    @Test
    void everyBayesianFamilyIsRankedWithAndWithoutItsError() {
        assertThat(Target.ALL)
                .extracting(target -> Components.ALL.familyOf(target.plan()))
                .containsAll(Components.ALL.families().stream()
                        .filter(BayesianFamily.class::isInstance)
                        .toList());
        for (Target target : Target.ALL) {
            assertThat(target.mistake().plant(target.plan(), 1)).isNotEqualTo(target.plan());
            CalibrationTrial one = CalibrationTrial.run(target.generator(), target.plan(), new Dice(target.name(), 0));
            assertThat(one.ranks()).as(target.name()).hasSizeGreaterThanOrEqualTo(15);
        }
    }

    @Test
    void theNormalSamplerPassesAndAnErrorInItOrOneThatIsMissedFails() {
        Calibration.Result found = Calibration.run(Target.ALL.get(0), 250, JOBS);
        assertThat(new Calibration(250, List.of(found)).checks()).allMatch(Check::holds);

        var swapped = new Calibration.Result(
                found.target(), /* correct= */ found.planted(), found.mistake(), /* planted= */ found.correct());
        assertThat(new Calibration(250, List.of(swapped)).checks())
                .filteredOn(check -> !check.holds())
                .extracting(Check::quantity)
                .anyMatch(quantity -> quantity.startsWith("p for uniform ranks of covariance"))
                .anyMatch(quantity -> quantity.startsWith("least p when"));
    }

    @Test
    void aSamplerThatFinishesNoChainFails() {
        var none = new Ranks(0, 0, 100, List.of());
        var result = new Calibration.Result(Target.ALL.get(0), none, "", none);
        assertThat(new Calibration(100, List.of(result)).checks()).hasSize(2).noneMatch(Check::holds);
    }

    /** In five bins, four polynomials span Pearson's statistic: here 10, with the tail 6 exp(-5). */
    @Test
    void theSmoothTestInFiveBinsIsPearsons() {
        assertThat(Uniformity.p(new int[] {30, 10, 20, 20, 20})).isCloseTo(6 * Math.exp(-5), within(1e-12));
    }
}
