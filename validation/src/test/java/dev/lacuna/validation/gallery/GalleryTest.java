package dev.lacuna.validation.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.validation.evidence.Check;
import dev.lacuna.validation.evidence.Jobs;
import dev.lacuna.validation.gallery.RunCounts.Runs;
import java.util.List;
import org.junit.jupiter.api.Test;

class GalleryTest {
    private static final Jobs JOBS = new Jobs(2, activity -> {});

    private static AwkwardTrial named(String name) {
        return AwkwardTrials.ALL.stream()
                .filter(trial -> trial.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> failures(Rate rate) {
        return rate.checks().stream()
                .filter(check -> !check.holds())
                .map(Check::quantity)
                .toList();
    }

    private static List<String> failures(int failed, Runs all, Runs unwarned) {
        return failures(new Rate(named("Rare responses"), false, new RunCounts(failed, all, unwarned)));
    }

    @Test
    void everyTrialRunsAndEachWarningThatCountsIsGiven() {
        Gallery gallery = Gallery.run(6, JOBS);
        assertThat(gallery.checks()).filteredOn(check -> !check.holds()).isEmpty();
        assertThat(gallery.rates)
                .filteredOn(rate -> rate.trial().warning() != null && !rate.isCoverage())
                .isNotEmpty()
                .allMatch(rate -> rate.counts().warned() > 0);
    }

    /** So short a chain always warns of its convergence, which is not this trial's trouble. */
    @Test
    void pooledVariancesFailUnlessTheirOwnWarningCounts() {
        AwkwardTrial trial = named("1:3 with unequal variances").withPlaceboScale(10);
        assertThat(failures(Gallery.rate(trial, false, 80, JOBS))).isEmpty();
        assertThat(failures(Gallery.rate(trial.excusedBy("too few responders"), false, 80, JOBS)))
                .contains("type I error of all runs", "type I error of the 80 with no warning");
    }

    @Test
    void warningsExcuseOnlyTheirOwnRuns() {
        assertThat(failures(0, new Runs(4000, 600), new Runs(1000, 50))).isEmpty();
        assertThat(failures(0, new Runs(4000, 600), Runs.NONE)).isEmpty();
        assertThat(failures(0, new Runs(4000, 600), new Runs(1000, 150)))
                .containsExactly("type I error of the 1,000 with no warning");
    }

    @Test
    void aTestThatNeverRejectsOrSeldomRunsFails() {
        assertThat(failures(0, new Runs(4000, 20), new Runs(1000, 0))).containsExactly("type I error of all runs");
        assertThat(failures(100, new Runs(3900, 195), new Runs(3900, 195))).containsExactly("trials with no result");
    }

    /** R's qbinom(0.00023, 4000, 0.025) and qbinom(1 - 0.00023, 4000, 0.05). */
    @Test
    void theBoundsAreBinomialQuantiles() {
        assertThat(Rate.fewestErrors(4000)).isEqualTo(67);
        assertThat(Rate.mostErrors(4000)).isEqualTo(250);
    }
}
