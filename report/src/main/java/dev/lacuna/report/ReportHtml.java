package dev.lacuna.report;

import dev.lacuna.engine.results.Results;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.section.AssumptionsSection;
import dev.lacuna.report.section.Content;
import dev.lacuna.report.section.DiagnosticsSection;
import dev.lacuna.report.section.FamilyReport;
import dev.lacuna.report.section.ForestSection;
import dev.lacuna.report.section.MissingDataSection;
import dev.lacuna.report.section.ProvenanceSection;
import dev.lacuna.report.section.SummarySection;
import dev.lacuna.report.section.TippingSection;
import dev.lacuna.report.section.WarningsSection;

/** Writes report.html: one file that needs no other, with the same bytes on every JDK and in every locale. */
public final class ReportHtml {
    private ReportHtml() {}

    public static byte[] write(Intake intake, Results results) {
        var content = new Content(intake, results);
        FamilyReport family = FamilyReports.of(intake.study().model());
        var page = new Page(results.description().title());
        SummarySection.writeTitle(page, content, family);
        WarningsSection.write(page, content);
        SummarySection.write(page, content);
        ForestSection.write(page, content);
        AssumptionsSection.write(page, content);
        MissingDataSection.write(page, content, family);
        family.results(page, content);
        TippingSection.write(page, content);
        family.model(page, content);
        DiagnosticsSection.write(page, content);
        ProvenanceSection.write(page, content);
        return page.finish();
    }
}
