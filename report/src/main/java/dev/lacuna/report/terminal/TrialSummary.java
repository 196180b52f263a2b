package dev.lacuna.report.terminal;

import dev.lacuna.engine.outcome.Categorical;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.engine.text.Words;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.IntercurrentEvent;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.report.FamilyReports;
import dev.lacuna.report.markup.TextTable;
import dev.lacuna.report.section.FamilyReport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** What was read, for a terminal: subjects, arms or sequences, visits, covariates, missingness and events. */
public final class TrialSummary {
    private static final int MOST_PATTERNS = 20;

    private TrialSummary() {}

    public static String render(Intake intake) {
        Trial trial = intake.trial();
        Optional<FamilyReport.Counts> own =
                FamilyReports.of(intake.study().model()).counts(trial);
        var out = new StringBuilder();
        int observed = trial.outcome().observedCount();
        line(
                out,
                trial.outcome().name() + ": " + Words.count(trial.subjectCount(), "subject") + ", "
                        + own.map(counts -> String.join(", ", counts.sizes())).orElse(sizes(trial)) + "; "
                        + observed + " values observed, " + (trial.subjectCount() * trial.visitCount() - observed)
                        + " missing");
        if (trial.grid() instanceof Categorical) {
            line(out, "Outcome: levels " + Words.list(trial.grid().levels()));
        }
        for (Covariate covariate : trial.covariates()) {
            line(out, "Covariate " + covariate.name() + ": " + kind(covariate));
        }
        if (own.isPresent()) {
            out.append(own.get().terminal());
        } else {
            out.append(trial.arms().isNone() ? "" : "\n" + arms(trial.arms()))
                    .append('\n')
                    .append(visits(trial));
        }
        out.append('\n')
                .append(patterns(
                        trial, own.map(FamilyReport.Counts::valuesTogether).orElse(1)));
        if (trial.events() != null) {
            out.append('\n').append(events(trial, trial.events()));
        }
        var warnings = new LinkedHashSet<>(intake.warnings());
        warnings.addAll(intake.study().warnings());
        for (Warning warning : warnings) {
            out.append(ResultsTable.warningLine(warning.message()));
        }
        return out.toString();
    }

    private static String sizes(Trial trial) {

        return (trial.arms().isNone() ? "" : Words.count(trial.arms().count(), "arm") + ", ")
                + Words.count(trial.visitCount(), "visit");
    }

    private static String kind(Covariate covariate) {
        if (covariate instanceof Covariate.Varying varying) {
            return kind(varying.byVisit().get(0)) + ", varying with time";
        }
        return covariate instanceof Covariate.Factor factor ? "levels " + Words.list(factor.levels()) : "numeric";
    }

    private static String events(Trial trial, List<IntercurrentEvent> events) {
        if (events.isEmpty()) {
            return "The table of events has none.\n";
        }
        var byVisit = new ArrayList<>(events);
        byVisit.sort(Comparator.comparingInt(IntercurrentEvent::visit).thenComparing(TrialSummary::cause));
        var counts = new LinkedHashMap<String, int[]>();
        for (IntercurrentEvent event : byVisit) {
            int[] byArm = counts.computeIfAbsent(
                    trial.visits().get(event.visit()) + cause(event),
                    key -> new int[trial.arms().count()]);
            byArm[trial.arms().ofSubject()[event.subject()]]++;
        }
        TextTable table = byArm("Events from visit", trial);
        counts.forEach((label, byArm) -> table.add(row(label, byArm)));
        return table.render();
    }

    private static String cause(IntercurrentEvent event) {
        return (event.reason() == null ? "" : ", " + event.reason())
                + (event.strategy() == null ? "" : ", " + event.strategy());
    }

    private static String arms(Arms arms) {
        int[] sizes = new int[arms.count()];
        for (int arm : arms.ofSubject()) {
            sizes[arm]++;
        }
        var table = new TextTable(2, List.of("Arm", "Reference", "Subjects"));
        for (int arm = 0; arm < arms.count(); arm++) {
            table.add(List.of(
                    arms.levels().get(arm), arms.levels().get(arms.reference()[arm]), Integer.toString(sizes[arm])));
        }
        return table.render();
    }

    private static String visits(Trial trial) {
        TextTable table = byArm("Observed at visit", trial);
        for (int visit = 0; visit < trial.visitCount(); visit++) {
            int[] counts = new int[trial.arms().count()];
            for (int subject = 0; subject < trial.subjectCount(); subject++) {
                counts[trial.arms().ofSubject()[subject]] += trial.grid().isObserved(subject, visit) ? 1 : 0;
            }
            table.add(row(trial.visits().get(visit), counts));
        }
        return table.render();
    }

    private static String patterns(Trial trial, int together) {
        var patterns = new TreeMap<String, int[]>(Comparator.reverseOrder());

        for (int subject = 0; subject < trial.subjectCount(); subject++) {
            var marks = new StringBuilder();
            for (int visit = 0; visit < trial.visitCount(); visit++) {
                boolean startsGroup = together > 1 && visit > 0 && visit % together == 0;
                marks.append(startsGroup ? " " : "").append(trial.grid().isObserved(subject, visit) ? 'X' : '.');
            }
            int[] counts = patterns.computeIfAbsent(
                    marks.toString(), key -> new int[trial.arms().count()]);
            counts[trial.arms().ofSubject()[subject]]++;
        }
        var commonestFirst = new ArrayList<>(patterns.entrySet());
        commonestFirst.sort(Comparator.comparingInt(
                pattern -> -Arrays.stream(pattern.getValue()).sum()));
        TextTable table = byArm("Pattern (X observed, . missing)", trial);
        int[] rest = new int[trial.arms().count()];
        for (int rank = 0; rank < commonestFirst.size(); rank++) {
            int[] counts = commonestFirst.get(rank).getValue();
            if (rank < MOST_PATTERNS) {
                table.add(row(commonestFirst.get(rank).getKey(), counts));
            } else {
                Arrays.setAll(rest, arm -> rest[arm] + counts[arm]);
            }
        }
        if (patterns.size() > MOST_PATTERNS) {
            table.add(row(Words.count(patterns.size() - MOST_PATTERNS, "other pattern"), rest));
        }
        return table.render();
    }

    private static TextTable byArm(String title, Trial trial) {
        var header = new ArrayList<>(List.of(title));
        header.addAll(trial.arms().isNone() ? List.of("Subjects") : trial.arms().levels());
        return new TextTable(1, header);
    }

    private static List<String> row(String label, int[] counts) {
        var row = new ArrayList<>(List.of(label));
        for (int count : counts) {
            row.add(Integer.toString(count));
        }
        return row;
    }

    private static void line(StringBuilder out, String text) {
        out.append(Labels.printable(text)).append('\n');
    }
}
