package dev.lacuna.report.crossover;

import dev.lacuna.engine.family.crossover.CrossoverLayout;
import dev.lacuna.engine.text.Words;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** How much of a crossover trial was observed, by sequence, by period and by response. */
final class CrossoverCounts {
    private static final int MOST_SEQUENCES = 24;
    private static final String UNKNOWN = "?";

    private CrossoverCounts() {}

    /** A table's heading and rows. */
    record Breakdown(String heading, List<Count> rows) {}

    /** @param complete the subjects who have every one of the row's values */
    record Count(String label, int subjects, int complete, int observed, int missing) {
        /** Its label, then its four counts. */
        List<String> cells(IntFunction<String> format) {
            return List.of(
                    label,
                    format.apply(subjects),
                    format.apply(complete),
                    format.apply(observed),
                    format.apply(missing));
        }

        private Count plus(Count other) {
            return new Count(
                    label,
                    subjects + other.subjects,
                    complete + other.complete,
                    observed + other.observed,
                    missing + other.missing);
        }
    }

    static List<Breakdown> of(Trial trial, CrossoverLayout design) {
        var breakdowns = new ArrayList<>(List.of(
                new Breakdown("Sequence", bySequence(trial, design)),
                new Breakdown("Period", byLevel(trial, design.periods(), design::period))));
        if (design.measures().count() > 1) {
            breakdowns.add(new Breakdown("Response", byLevel(trial, design.measures(), design::measure)));
        }
        return breakdowns;
    }

    /** Such as {@code 2 treatments} and {@code 4 periods}, and the responses if there are several. */
    static List<String> sizes(CrossoverLayout design) {
        var sizes = new ArrayList<>(List.of(
                Words.count(design.treatments().count(), "treatment"),
                Words.count(design.periods().count(), "period")));
        if (design.measures().count() > 1) {
            sizes.add(Words.count(design.measures().count(), "response"));
        }
        return sizes;
    }

    /** A sentence on the sequences' mark for an unknown treatment, if any has it. */
    static Optional<String> note(CrossoverLayout design) {
        for (int[] subject : design.given()) {
            for (int treatment : subject) {
                if (treatment < 0) {
                    return Optional.of(
                            "In a sequence, " + UNKNOWN + " is a period for which no row gives the treatment.");
                }
            }
        }
        return Optional.empty();
    }

    /** The commonest first. */
    private static List<Count> bySequence(Trial trial, CrossoverLayout design) {
        var sequences = new TreeMap<int[], Count>(Arrays::compareUnsigned);
        for (int subject = 0; subject < trial.subjectCount(); subject++) {
            var names = new ArrayList<String>();
            for (int treatment : design.given()[subject]) {
                names.add(treatment < 0 ? UNKNOWN : design.treatments().labels().get(treatment));
            }
            sequences.merge(
                    design.given()[subject],
                    count(String.join(", ", names), trial, subject, visit -> true),
                    Count::plus);
        }
        var rows = new ArrayList<>(sequences.values());
        rows.sort(Comparator.comparingInt(row -> -row.subjects));
        if (rows.size() > MOST_SEQUENCES) {
            var rest = new Count(Words.count(rows.size() - MOST_SEQUENCES, "other sequence"), 0, 0, 0, 0);
            while (rows.size() > MOST_SEQUENCES) {
                rest = rest.plus(rows.remove(rows.size() - 1));
            }
            rows.add(rest);
        }
        return rows;
    }

    private static List<Count> byLevel(Trial trial, CrossoverLayout.Levels levels, IntUnaryOperator levelOfVisit) {
        var rows = new ArrayList<Count>();
        for (String label : levels.labels()) {
            int level = rows.size();
            var sum = new Count(label, 0, 0, 0, 0);
            for (int subject = 0; subject < trial.subjectCount(); subject++) {
                sum = sum.plus(count(label, trial, subject, visit -> levelOfVisit.applyAsInt(visit) == level));
            }
            rows.add(sum);
        }
        return rows;
    }

    private static Count count(String label, Trial trial, int subject, IntPredicate counted) {
        int planned = 0;
        int observed = 0;
        for (int visit = 0; visit < trial.visitCount(); visit++) {
            if (counted.test(visit)) {
                planned++;
                observed += trial.grid().isObserved(subject, visit) ? 1 : 0;
            }
        }
        return new Count(label, 1, observed == planned ? 1 : 0, observed, planned - observed);
    }
}
