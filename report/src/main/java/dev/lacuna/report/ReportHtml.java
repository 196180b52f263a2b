package dev.lacuna.report;

import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.trial.Crossover;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.section.AssumptionsSection;
import dev.lacuna.report.section.Content;
import dev.lacuna.report.section.CrossoverSection;
import dev.lacuna.report.section.DiagnosticsSection;
import dev.lacuna.report.section.ForestSection;
import dev.lacuna.report.section.GrowthSection;
import dev.lacuna.report.section.HazardSection;
import dev.lacuna.report.section.InteractionsSection;
import dev.lacuna.report.section.MissingDataSection;
import dev.lacuna.report.section.ProvenanceSection;
import dev.lacuna.report.section.ResultsSection;
import dev.lacuna.report.section.SummarySection;
import dev.lacuna.report.section.TailsSection;
import dev.lacuna.report.section.TippingSection;
import dev.lacuna.report.section.TrajectoriesSection;
import dev.lacuna.report.section.WarningsSection;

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
