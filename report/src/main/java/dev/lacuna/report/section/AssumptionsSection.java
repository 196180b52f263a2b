package dev.lacuna.report.section;

import dev.lacuna.engine.results.Description;
import dev.lacuna.report.markup.Markup;
import dev.lacuna.report.markup.Page;
import java.util.List;

/** The plan in plain words. */
public final class AssumptionsSection {
    private AssumptionsSection() {}

    public static void write(Page page, Content content) {
        Description description = content.description();
        Markup out = page.markup();
        page.startSection("assumptions", "Assumptions");
        if (description.scenarios().isEmpty()) {
            page.paragraph(description.missing());
        } else {
            out.element("h3", "Scenarios");
            page.paragraph(description.missing());
            list(page, description.scenarios());
            out.element("h3", "Model and analysis");
        }
        list(page, description.terms());
        page.endSection();
    }

    private static void list(Page page, List<Description.Entry> entries) {
        page.markup().open("dl");
        for (Description.Entry entry : entries) {
            page.term(entry.term(), entry.meaning());
        }
        page.markup().close();
    }
}
