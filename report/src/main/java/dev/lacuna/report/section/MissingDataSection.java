package dev.lacuna.report.section;

import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.trial.IntercurrentEvent;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.report.markup.Markup;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.markup.Table;
import dev.lacuna.report.plot.Axis;
import dev.lacuna.report.plot.LinePlot;
import dev.lacuna.report.plot.Panel;
import dev.lacuna.report.plot.Range;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Who dropped out when, who was seen at each visit, and the intercurrent events, by arm; and Little's test. */
public final class MissingDataSection {
    private MissingDataSection() {}

    public static void write(Page page, Content content, FamilyReport family) {
        page.startSection("missing", "Missing data");
        family.missingData(page, content);
        Table test = TestTable.of(content, true);
        if (!test.isEmpty()) {
            page.table("Little’s test", test);
            page.note(
                    "A small p says that whether a value is missing depends on the observed outcomes. No p can show that values are missing at random.");
        }
        page.endSection();
    }

    static void writeByArm(Page page, Trial trial) {
        patterns(trial).write(page, "Dropout patterns: subjects by their last observed outcome");
        if (trial.visitCount() > 1) {
            byVisit(page, trial);
        }
        if (trial.events() != null && !trial.events().isEmpty()) {
            events(trial, trial.events()).write(page, "Subjects with intercurrent events");
            page.note("A subject with several events can be in several rows.");
        }
    }

    private static SubjectTable patterns(Trial trial) {
        int visits = trial.visitCount();
        // Two sets for each length of stay: without a gap, and with one.
        BitSet[] patterns = sets(2 * (visits + 1));
        for (int subject = 0; subject < trial.subjectCount(); subject++) {
            int stay = trial.outcome().visitsBeforeDropout(subject);
            boolean gap = false;
            for (int visit = 0; visit < stay; visit++) {
                gap |= !trial.grid().isObserved(subject, visit);
            }
            patterns[2 * stay + (gap ? 1 : 0)].set(subject);
        }
        var table = new SubjectTable("Pattern", trial.arms());
        var dropouts = new BitSet();
        for (int stay = visits; stay >= 0; stay--) {
            String label = stay == 0
                    ? "No outcome"
                    : "Last seen at " + Prose.visit(trial.visits().get(stay - 1));
            for (int gap = 0; gap < 2; gap++) {
                BitSet subjects = patterns[2 * stay + gap];
                if (!subjects.isEmpty()) {
                    table.add((stay == visits ? "Completed" : label) + (gap == 1 ? ", with a gap" : ""), subjects);
                }
                if (stay < visits) {
                    dropouts.or(subjects);
                }
            }
        }
        table.group("");
        table.add("All dropouts", dropouts);
        return table;
    }

    private static void byVisit(Page page, Trial trial) {
        int visits = trial.visitCount();
        List<String> arms = trial.arms().levels();
        var table = new SubjectTable("Visit", trial.arms());
        var x = new double[visits];
        var percentages = new double[arms.size()][visits];
        var range = new Range().add(0, 5);
        for (int visit = 0; visit < visits; visit++) {
            var missing = new BitSet();
            for (int subject = 0; subject < trial.subjectCount(); subject++) {
                missing.set(subject, !trial.grid().isObserved(subject, visit));
            }
            table.add(trial.visits().get(visit), missing);
            double[] byArm = table.percentages(missing);
            range.add(byArm);
            x[visit] = visit;
            for (int arm = 0; arm < byArm.length; arm++) {
                percentages[arm][visit] = byArm[arm];
            }
        }
        var lines = new ArrayList<LinePlot.Line>();
        for (int arm = 0; arm < arms.size(); arm++) {
            lines.add(new LinePlot.Line(arms.get(arm), x, percentages[arm]));
        }
        boolean hasArms = !trial.arms().isNone();
        String description = "The share of " + (hasArms ? "each arm" : "subjects")
                + " with no outcome at a visit, from dropout or a gap.";
        table.write(page, "Subjects with a missing outcome, by visit");
        Markup out = page.startFigure("Missing outcomes over time", description);
        LinePlot.drawKey(out, arms);
        Axis horizontal = Axis.categories("", trial.visits());
        Axis vertical = Axis.covering(hasArms ? "% of the arm" : "% of subjects", range);
        LinePlot.draw(
                out,
                new Panel("Missing " + trial.outcome().name(), description, Panel.Size.WIDE, horizontal, vertical),
                lines);
        page.endFigure();
    }

    private static SubjectTable events(Trial trial, List<IntercurrentEvent> events) {
        var any = new BitSet();
        BitSet[] byVisit = sets(trial.visitCount());
        var byReason = new TreeMap<String, BitSet>();
        var byStrategy = new TreeMap<String, BitSet>();
        for (IntercurrentEvent event : events) {
            any.set(event.subject());
            byVisit[event.visit()].set(event.subject());
            if (event.reason() != null) {
                byReason.computeIfAbsent(event.reason(), key -> new BitSet()).set(event.subject());
            }
            if (event.strategy() != null) {
                byStrategy
                        .computeIfAbsent(event.strategy(), key -> new BitSet())
                        .set(event.subject());
            }
        }
        var table = new SubjectTable("Events", trial.arms());
        table.add("Any event", any);
        addGroup(table, "By reason", byReason);
        addGroup(table, "By the strategy in the table of events", byStrategy);
        table.group("By the first visit affected");
        for (int visit = 0; visit < byVisit.length; visit++) {
            if (!byVisit[visit].isEmpty()) {
                table.add(trial.visits().get(visit), byVisit[visit]);
            }
        }
        return table;
    }

    private static void addGroup(SubjectTable table, String title, Map<String, BitSet> rows) {
        if (!rows.isEmpty()) {
            table.group(title);
            rows.forEach(table::add);
        }
    }

    private static BitSet[] sets(int count) {
        var sets = new BitSet[count];
        for (int k = 0; k < count; k++) {
            sets[k] = new BitSet();
        }
        return sets;
    }
}
