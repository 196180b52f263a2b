package dev.lacuna.report.section;

import dev.lacuna.engine.results.DeltaReach;
import dev.lacuna.engine.results.Description;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.report.markup.Markup;
import dev.lacuna.report.markup.Page;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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
            reaches(page, content.results().deltas());
            out.element("h3", "Model and analysis");
        }
        list(page, description.terms());
        page.endSection();
    }

    private static void reaches(Page page, List<DeltaReach> reaches) {
        var counts = new LinkedHashMap<String, List<String>>();
        for (DeltaReach reach : reaches) {
            if (reach.imputed() > 0) {
                counts.computeIfAbsent(reach.scenario(), name -> new ArrayList<>())
                        .add(reach.moved() + " of " + reach.imputed() + " at " + Prose.visit(reach.visit()));
            }
        }
        for (Map.Entry<String, List<String>> scenario : counts.entrySet()) {
            page.paragraph("Of the imputed values in its arms, the delta of " + Prose.quote(scenario.getKey())
                    + " moves " + Prose.list(scenario.getValue()) + ".");
        }
    }

    private static void list(Page page, List<Description.Entry> entries) {
        page.markup().open("dl");
        for (Description.Entry entry : entries) {
            page.term(entry.term(), entry.meaning());
        }
        page.markup().close();
    }
}
