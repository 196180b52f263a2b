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
            assertThat(target.inPrior().plant(target.plan(), 1).plan()).isNotEqualTo(target.plan());
            List<CalibrationTrial.Rank> correct = ranks(target, TestedSampler.of(target.plan()));
            assertThat(correct).as(target.name()).hasSizeGreaterThanOrEqualTo(15);
            TestedSampler planted = target.inStep().plant(target.plan(), 3);
            assertThat(planted.plan()).isEqualTo(target.plan());
            assertThat(ranks(target, planted))
                    .as(target.name())
                    .hasSameSizeAs(correct)
                    .isNotEqualTo(correct);
        }
    }

    private static List<CalibrationTrial.Rank> ranks(Target target, TestedSampler sampler) {
        return CalibrationTrial.run(target.generator(), sampler, new Dice(target.name(), 0))
                .ranks();
    }

    @Test
    void theNormalSamplerPassesAndAnErrorInItOrOneThatIsMissedFails() {
        Calibration.Result found = Calibration.run(Target.ALL.get(0), 250, JOBS);
        assertThat(new Calibration(250, List.of(found)).checks()).allMatch(Check::holds);

        var missed = new Calibration.Planted("", found.correct());
        var swapped =
                new Calibration.Result(found.target(), found.planted().get(0).ranks(), List.of(missed));
        assertThat(new Calibration(250, List.of(swapped)).checks())
                .filteredOn(check -> !check.holds())
                .extracting(Check::quantity)
                .anyMatch(quantity -> quantity.startsWith("p for uniform ranks of"))
                .anyMatch(quantity -> quantity.startsWith("least p when"));
    }

    @Test
    void aSamplerThatFinishesNoChainFails() {
        var none = new Ranks(0, 0, 100, List.of());
        var result = new Calibration.Result(Target.ALL.get(0), none, List.of(new Calibration.Planted("", none)));
        assertThat(new Calibration(100, List.of(result)).checks()).hasSize(2).noneMatch(Check::holds);
    }

    /** In five bins, four polynomials span Pearson's statistic: here 10, with the tail 6 exp(-5). */
    @Test
    void theSmoothTestInFiveBinsIsPearsons() {
        assertThat(Uniformity.p(new int[] {30, 10, 20, 20, 20})).isCloseTo(6 * Math.exp(-5), within(1e-12));
    }
}
