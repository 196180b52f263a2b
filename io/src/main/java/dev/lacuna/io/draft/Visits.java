package dev.lacuna.io.draft;

import dev.lacuna.engine.text.Words;
import dev.lacuna.io.data.RepeatedVisits;
import dev.lacuna.io.table.Rows;
import dev.lacuna.io.table.TableFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Guesses which visits to analyse, and in what order. The order of the file's rows or columns plays no part. */
final class Visits {
    /** A visit with fewer outcomes than this share of the fullest one's is taken for an unscheduled one. */
    private static final double LEAST_SHARE = 0.1;

    private static final int MOST = 200;
    private static final String EARLY = "as before treatment";
    private static final Pattern BEFORE =
            Pattern.compile("(?i)(?<!(post|after|from|since)[ -]?)baseline|screening|run-?in\\b");
    private static final Pattern SUMMARY =
            Pattern.compile("(?i)\\b(locf|wocf|minimum|maximum|worst|best|average|mean|overall)\\b");
    private static final Pattern UNTIMED =
            Pattern.compile("(?i)^(unscheduled.*|(early|premature) (term|disc|withdr)\\D*|ET)$");

    private final List<VisitRows> all;
    private final List<VisitRows> kept = new ArrayList<>();
    private final Map<String, List<String>> leftOut = new LinkedHashMap<>();

    /** The visits whose rows a plan keeps. */
    record Kept(Profile column, List<String> labels) {}

    /** @param isChange whether a visit at which every outcome is 0 must be the baseline */
    Visits(Collection<VisitRows> visits, boolean isChange) {
        all = inOrder(visits);
        int fullest = all.stream().mapToInt(VisitRows::outcomes).max().orElse(0);
        for (VisitRows visit : all) {
            whyNotAnalysed(visit.label())
                    .or(() -> Optional.of("with few outcomes").filter(why -> visit.outcomes() < LEAST_SHARE * fullest))
                    .or(() -> Optional.of(EARLY).filter(why -> isChange && visit.isAllZero()))
                    .ifPresentOrElse(why -> leaveOut(visit.label(), why), () -> kept.add(visit));
        }
        var values = new double[Watched.MOST][];
        Arrays.setAll(
                values,
                subject ->
                        kept.stream().mapToDouble(visit -> visit.value(subject)).toArray());
        for (String label : RepeatedVisits.among(labels(), values)) {
            leaveOut(label, "as repeating other visits' values");
            kept.removeIf(visit -> visit.label().equals(label));
        }
        List<VisitRows> ordered = inOrder(kept);
        kept.clear();
        kept.addAll(ordered);
    }

    static Visits ofLong(TableFile file, AdamRows where, Profile visit, Profile outcome, Optional<Profile> baseline) {
        Survey survey = where.survey();
        Optional<Profile> companion = survey.named(column -> true, Pattern.quote(visit.name()) + "(N|NUM)");
        Optional<Profile> day = survey.named(Profile::isNumeric, "AWTARGET", "VISITDY", "ADY", "[A-Z]{2}DY");
        return Survey.read(file, rows -> {
            var visits = new HashMap<String, VisitRows>();
            var watched = new Watched();
            while (rows.next()) {
                String label = where.keeps(rows) ? rows.label(visit.index()) : "";
                if (!label.isEmpty() && (visits.size() < MOST || visits.containsKey(label))) {
                    VisitRows at = visits.computeIfAbsent(label, VisitRows::new);
                    at.addRow(
                            number(rows, companion),
                            number(rows, day),
                            baseline.filter(column -> !rows.isMissing(column.index()))
                                    .isPresent());
                    addOutcome(
                            rows,
                            outcome,
                            watched.number(rows.label(survey.subject().index())),
                            at);
                }
            }
            return Optional.of(new Visits(visits.values(), outcome.isNamed("P?CHG|change")));
        });
    }

    /** @param columns by visit */
    static Visits ofWide(TableFile file, AdamRows where, Map<String, Profile> columns) {
        return Survey.read(file, rows -> {
            List<VisitRows> visits =
                    columns.keySet().stream().map(VisitRows::new).toList();
            var watched = new Watched();
            while (rows.next()) {
                if (where.keeps(rows)) {
                    int subject =
                            watched.number(rows.label(where.survey().subject().index()));
                    visits.forEach(
                            at -> addOutcome(rows, Objects.requireNonNull(columns.get(at.label())), subject, at));
                }
            }
            return Optional.of(new Visits(visits, false));
        });
    }

    /** What a label alone says against its visit. "End of Treatment" may be a visit like any other. */
    static Optional<String> whyNotAnalysed(String label) {
        if (BEFORE.matcher(label).find()) {
            return Optional.of(EARLY);
        }
        if (SUMMARY.matcher(label).find()) {
            return Optional.of("as a summary of other visits");
        }
        return UNTIMED.matcher(label).find() ? Optional.of("as at no fixed time") : Optional.empty();
    }

    /** Those to analyse; in time order if that {@link #isOrderKnown is known}. */
    List<String> labels() {
        return kept.stream().map(VisitRows::label).toList();
    }

    /** Each must be known to follow the one before it, and none to precede an earlier one. */
    boolean isOrderKnown() {
        for (int later = 1; later < kept.size(); later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                int order = kept.get(earlier).compare(kept.get(later));
                if (order > 0 || (order == 0 && earlier == later - 1)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Those analysed, and the others at which every row has the baseline value. */
    List<String> withBaseline() {
        return all.stream()
                .filter(visit -> kept.contains(visit) || !visit.lacksBaseline())
                .map(VisitRows::label)
                .toList();
    }

    void writeLeftOut(Yaml yaml) {
        leftOut.forEach((why, labels) -> yaml.comment("  ", "Left out, " + why + ": " + Words.list(labels)));
    }

    private void leaveOut(String label, String why) {
        leftOut.computeIfAbsent(why, key -> new ArrayList<>()).add(label);
    }

    /** The order is only partial, so no sort can use it: each step takes a visit that none of the rest precedes. */
    private static List<VisitRows> inOrder(Collection<VisitRows> visits) {
        var rest = new ArrayList<>(visits);
        // Where nothing else says, "Follow-up" comes after the weeks.
        rest.sort(Comparator.comparing((VisitRows visit) -> !visit.label().matches(".*\\d.*"))
                .thenComparing(VisitRows::label));
        var ordered = new ArrayList<VisitRows>();
        while (!rest.isEmpty()) {
            VisitRows next = rest.stream()
                    .filter(visit -> rest.stream().noneMatch(other -> other.compare(visit) < 0))
                    .findFirst()
                    .orElse(rest.get(0));
            rest.remove(next);
            ordered.add(next);
        }
        return ordered;
    }

    private static double number(Rows rows, Optional<Profile> column) {
        return column.isPresent() ? rows.number(column.get().index()) : Double.NaN;
    }

    /** Text is only compared with other text, so its hash will do. */
    private static void addOutcome(Rows rows, Profile outcome, int subject, VisitRows at) {
        if (!rows.isMissing(outcome.index())) {
            double number = rows.number(outcome.index());
            at.addOutcome(
                    subject, Double.isNaN(number) ? Survey.label(rows, outcome).hashCode() % 65_521 : number);
        }
    }
}
