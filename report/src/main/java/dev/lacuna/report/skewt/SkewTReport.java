package dev.lacuna.report.skewt;

import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.family.skewt.SkewTModel;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.section.Content;
import dev.lacuna.report.section.FamilyReport;

/** The t and skew families' own parts of a report. */
public final class SkewTReport implements FamilyReport {
    @Override
    public boolean serves(Model model) {
        return model instanceof SkewTModel;
    }

    @Override
    public void model(Page page, Content content) {
        TailsSection.write(page, content);
    }
}
