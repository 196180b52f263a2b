package dev.lacuna.formats.report;

import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.trial.Crossover;
import dev.lacuna.formats.Intake;

/** Writes report.html: one file that needs no other, with the same bytes on every JDK and in every locale. */
public final class ReportHtml {
    private ReportHtml() {}

    public static byte[] write(Intake intake, Results results) {
        var content = new Content(intake, results);
        var page = new Page(SummarySection.title(content));
        SummarySection.writeTitle(page, content);
        WarningsSection.write(page, content);
        SummarySection.write(page, content);
        ForestSection.write(page, content);
        AssumptionsSection.write(page, content);
        MissingDataSection.write(page, content);
        Crossover crossover = content.trial().crossover();
        if (crossover == null) {
            ResultsSection.write(page, content);
            TrajectoriesSection.write(page, content);
        } else {
            CrossoverSection.write(page, content);
            InteractionsSection.write(page, content, crossover);
        }
        GrowthSection.write(page, content);
        HazardSection.write(page, content);
        TippingSection.write(page, content);
        TailsSection.write(page, content);
        DiagnosticsSection.write(page, content);
        ProvenanceSection.write(page, content);
        return page.finish();
    }
}
