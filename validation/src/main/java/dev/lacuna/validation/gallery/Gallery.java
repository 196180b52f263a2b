package dev.lacuna.validation.gallery;

import dev.lacuna.engine.text.Numbers;
import dev.lacuna.report.markup.Page;
import dev.lacuna.validation.evidence.Check;
import dev.lacuna.validation.evidence.Evidence;
import dev.lacuna.validation.evidence.Jobs;
import java.util.ArrayList;
import java.util.List;

/** Each awkward trial, repeated with no effect and with one. */
public final class Gallery implements Evidence {
    public static final int FULL_REPLICATES = 4000;

    final int replicates;
    final List<Rate> rates;

    private Gallery(int replicates, List<Rate> rates) {
        this.replicates = replicates;
        this.rates = rates;
    }

    public static Gallery run(int replicates, Jobs jobs) {
        var rates = new ArrayList<Rate>();
        for (AwkwardTrial trial : AwkwardTrials.ALL) {
            rates.add(rate(trial, false, replicates, jobs));
            rates.add(rate(trial, true, replicates, jobs));
        }
        return new Gallery(replicates, rates);
    }

    static Rate rate(AwkwardTrial trial, boolean hasEffect, int replicates, Jobs jobs) {
        String activity = "Repeating an awkward trial: " + trial.name() + (hasEffect ? "; an effect" : "; no effect");
        List<RunCounts> runs = jobs.map(activity, replicates, trial.replicates(hasEffect));
        return new Rate(trial, hasEffect, runs.stream().reduce(RunCounts.NONE, RunCounts::plus));
    }

    @Override
    public String id() {
        return "gallery";
    }

    @Override
    public String title() {
        return "Awkward trials";
    }

    @Override
    public List<Check> checks() {
        return rates.stream().flatMap(rate -> rate.checks().stream()).toList();
    }

    @Override
    public List<String> summary() {
        var lines = new ArrayList<>(
                List.of(Numbers.count(replicates) + " trials of each kind with no effect, and as many with one"));
        for (Rate rate : rates) {
            RunCounts counts = rate.counts();
            String line = rate.trial().name() + ": " + rate.name() + " " + rate.percentOf(counts.all());
            if (rate.trial().warning() != null) {
                line += "; " + rate.percentWarned() + " warned";
                line += counts.unwarned().count() == 0
                        ? ""
                        : ", and " + rate.percentOf(counts.unwarned()) + " in the other "
                                + Numbers.count(counts.unwarned().count());
            }
            lines.add(line);
        }
        return lines;
    }

    @Override
    public void write(Page page) {
        GallerySection.write(page, this);
    }
}
