package dev.lacuna.report.skewt;

import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.markup.Table;
import dev.lacuna.report.section.Content;
import dev.lacuna.report.section.ParameterTable;
import java.util.Collections;
import java.util.List;

/** What a t or skew model found of the outcome's shape, and the subjects whom it down-weights. */
final class TailsSection {
    private TailsSection() {}

    static void write(Page page, Content content) {
        List<Parameter> skewness = content.parameters("skewness");
        List<Parameter> logNu = content.parameters("logNu");

        page.startSection(
                "tails",
                logNu.isEmpty() ? "Skewness" : skewness.isEmpty() ? "Heavy tails" : "Skewness and heavy tails");
        if (!skewness.isEmpty()) {
            var table = new ParameterTable(content, "Visit");
            table.addGroup("", skewness);
            table.write(page, "Skewness, in the units of " + content.outcome());
            page.note("Above 0 the long tail is to the right, and below 0 to the left.");
        }
        if (!logNu.isEmpty()) {
            Parameter nu = logNu.get(0);
            page.paragraph("The tails have about " + degrees(nu.estimate())
                    + " degrees of freedom (the posterior’s geometric mean; "
                    + Numbers.level(content.alpha()) + " credible interval " + degrees(nu.lower()) + " to "
                    + degrees(nu.upper())
                    + "). The fewer, the heavier the tails; above 30 they are close to the normal’s.");
            page.table("The subjects whom the model down-weights most", weights(content));
            page.note(
                    "A weight is a posterior mean, and a typical subject has 1. One of 0.25 counts a quarter as much in the"
                            + " imputation model. The analysis of the completed data weights nobody down.");
        }
        page.endSection();
    }

    private static String degrees(double logarithm) {
        double nu = StrictMath.exp(logarithm);
        return Numbers.fixed(nu, nu < 20 ? 1 : 0);
    }

    private static Table weights(Content content) {
        Trial trial = content.trial();
        var table = new Table(List.of("Subject", "Arm", "Weight"));
        for (Parameter weight : content.parameters("weight")) {
            String id = weight.index().get(0);
            int arm = trial.arms().ofSubject()[Collections.binarySearch(trial.subjects(), id)];
            table.add(List.of(id, trial.arms().levels().get(arm), Numbers.fixed(weight.estimate(), 2)));
        }
        return table;
    }
}
