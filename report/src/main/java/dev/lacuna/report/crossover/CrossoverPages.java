package dev.lacuna.report.crossover;

import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.family.crossover.CrossoverLayout;
import dev.lacuna.engine.family.crossover.CrossoverModel;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.text.Words;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.markup.Table;
import dev.lacuna.report.markup.TextTable;
import dev.lacuna.report.section.Content;
import dev.lacuna.report.section.FamilyReport;
import java.util.List;
import java.util.Optional;

/** The crossover family's own parts of a report. */
public final class CrossoverPages implements FamilyReport {
    @Override
    public boolean serves(Model model) {
        return model instanceof CrossoverModel;
    }

    @Override
    public Optional<Counts> counts(Trial trial) {
        var design = (CrossoverLayout) trial.layout();
        List<String> treatments = design.treatments().labels();
        var out = new StringBuilder(Labels.printable("Treatments: " + Words.list(treatments) + ", with the reference "
                        + Words.quote(treatments.get(0))))
                .append('\n');
        CrossoverCounts.note(design).ifPresent(note -> out.append(note).append('\n'));
        for (CrossoverCounts.Breakdown breakdown : CrossoverCounts.of(trial, design)) {
            var table = new TextTable(
                    1, List.of(breakdown.heading(), "Subjects", "Complete", "Values observed", "Missing"));
            breakdown.rows().forEach(count -> table.add(count.cells(Integer::toString)));
            out.append('\n').append(table.render());
        }
        return Optional.of(new Counts(
                CrossoverCounts.sizes(design), out.toString(), design.measures().count()));
    }

    @Override
    public void missingData(Page page, Content content) {
        CrossoverLayout design = ((CrossoverModel) content.model()).layout();
        var table = new Table(List.of("Group", "Subjects", "With every value", "Values observed", "Missing"));
        for (CrossoverCounts.Breakdown breakdown : CrossoverCounts.of(content.trial(), design)) {
            table.group(breakdown.heading());
            breakdown.rows().forEach(count -> table.add(count.cells(Numbers::count)));
        }
        page.table("Observed and missing values", table);
        CrossoverCounts.note(design).ifPresent(page::note);
    }

    @Override
    public void results(Page page, Content content) {
        var model = (CrossoverModel) content.model();
        CrossoverSection.write(page, content, model.settings());
        InteractionsSection.write(page, content, model.layout());
    }
}
