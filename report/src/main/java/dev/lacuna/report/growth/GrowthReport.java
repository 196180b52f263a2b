package dev.lacuna.report.growth;

import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.family.growth.GrowthModel;
import dev.lacuna.engine.family.growth.GrowthSettings;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.section.Content;
import dev.lacuna.report.section.FamilyReport;

/** The latent growth family's own parts of a report. */
public final class GrowthReport implements FamilyReport {
    @Override
    public boolean serves(Model model) {
        return model instanceof GrowthModel;
    }

    @Override
    public void results(Page page, Content content) {
        FamilyReport.super.results(page, content);
        GrowthSettings settings = ((GrowthModel) content.model()).settings();
        GrowthSection.write(page, content, settings);
        HazardSection.write(page, content, settings);
    }
}
