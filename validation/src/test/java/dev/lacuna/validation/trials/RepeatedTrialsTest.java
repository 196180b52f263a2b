package dev.lacuna.validation.trials;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.validation.evidence.Check;
import dev.lacuna.validation.evidence.Jobs;
import dev.lacuna.validation.trials.RepeatedTrials.Cell;
import org.junit.jupiter.api.Test;

class RepeatedTrialsTest {
    @Test
    void aShortStudyHoldsAndTellsTheTwoVariancesApart() {
        RepeatedTrials study = RepeatedTrials.run(100, new Jobs(2, activity -> {}));
        assertThat(study.checks()).filteredOn(check -> !check.holds()).isEmpty();

        Cell jackknife = study.cell(TrialDesign.NO_EFFECT, TriedPlan.J2R_JACKKNIFE);
        var asRubin = new Cell(jackknife.design(), TriedPlan.J2R_RUBIN, jackknife.truth(), jackknife.performance(), 0);
        assertThat(study.checks(asRubin))
                .filteredOn(check -> !check.holds())
                .extracting(Check::quantity)
                .containsExactly("reported over actual SE");

        Cell effect = study.cell(TrialDesign.EFFECT, TriedPlan.MAR_RUBIN);
        var asNull = new Cell(TrialDesign.NO_EFFECT, effect.analysis(), effect.truth(), effect.performance(), 1);
        assertThat(study.checks(asNull))
                .filteredOn(check -> !check.holds())
                .extracting(Check::quantity)
                .containsExactly("trials with no result", "type I error");
    }
}
