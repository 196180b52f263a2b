package dev.lacuna.report.section;

import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.report.markup.Markup;
import dev.lacuna.report.markup.Page;
import java.util.ArrayList;

/** Every warning of the data and of the run, in a box above the first result. */
public final class WarningsSection {
    private WarningsSection() {}

    public static void write(Page page, Content content) {
        var warnings = new ArrayList<>(content.intake().warnings());
        warnings.addAll(content.results().warnings());
        if (warnings.isEmpty()) {
            return;
        }
        Markup out = page.markup();
        out.open("section").attribute("id", "warnings");
        out.element("h2", Prose.count(warnings.size(), "warning") + " to read before using these results")
                .open("ul");
        for (Warning warning : warnings) {
            String topic = switch (warning.code()) {
                case CONVERGENCE -> "Convergence.";
                case DATA -> "Data.";
                case MODEL -> "Model.";
            };
            out.open("li").element("b", topic).text(" " + warning.message()).close();
        }
        out.close().close();
    }
}
