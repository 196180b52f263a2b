package dev.lacuna.io.data;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.engine.text.Words;
import dev.lacuna.io.table.Rows;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which visits or periods are analysed, and in what order. Until the end, they are known by their codes. */
public final class VisitColumn implements Occasions {
    /** How many labels of visits that are not analysed are remembered for messages. */
    private static final int REMEMBERED = 1000;

    private final Column column;
    private final String noun;
    private final @Nullable Column companion;
    private final boolean planned;
    private final ReadingNotes findings;
    private final Dictionary visits = new Dictionary();
    private final BitSet attended = new BitSet();
    private final Set<String> others = new HashSet<>();
    private int unscheduled;

    /** The companion column's number for each label; NaN if it has several. */
    private final Map<String, Double> companionNumbers = new HashMap<>();

    /** @param noun what messages call one: visit or period */
    public VisitColumn(Column column, String noun, @Nullable List<String> plan, Header header, ReadingNotes findings) {
        this.noun = noun;
        this.column = column;
        this.findings = findings;
        this.planned = plan != null;
        this.companion = header.find(column.name() + "N")
                .orElse(header.find(column.name() + "NUM").orElse(null));
        if (plan != null) {
            findings.requireWithin(Limit.VISITS, plan.size(), column);
            for (String label : plan) {
                visits.add(label);
            }
        }
    }

    /** The code of the row's visit, or -1 if it is not analysed. */
    public int read(Rows rows, String subject) {
        String label = rows.label(column.index());
        if (label.isEmpty() && planned) {
            // ADaM leaves AVISIT empty for a record that falls in no window.
            unscheduled++;
            return -1;
        }
        if (label.isEmpty()) {
            String message = "A row of subject " + Words.quote(subject) + " has no " + noun + ": " + column.name()
                    + " is missing." + " If it is unscheduled, list the " + noun + "s in data.visits.";
            findings.faults()
                    .add(
                            "rows with no " + noun,
                            column.fault(message, rows.row()).forSubject(subject));
            return -1;
        }
        int code = planned ? visits.find(label) : visits.add(label);
        if (code < 0) {
            if (others.size() < REMEMBERED || others.contains(label)) {
                others.add(label);
                readCompanion(rows, label);
            }
            return -1;
        }
        attended.set(code);
        findings.requireWithin(Limit.VISITS, visits.size(), column);
        readCompanion(rows, label);
        return code;
    }

    private void readCompanion(Rows rows, String label) {
        if (companion != null && !rows.isMissing(companion.index())) {
            companionNumbers.merge(
                    label, rows.number(companion.index()), (a, b) -> a.equals(b) ? a : (Double) Double.NaN);
        }
    }

    /** @param listed every visit of a wide table, in time order */
    LaterVisits later(String last, List<String> listed) {
        return new LaterVisits(
                last, Set.copyOf(listed.subList(listed.indexOf(last) + 1, listed.size())), companionNumbers);
    }

    /** Notes a row of a wide table, which is at every visit. */
    void attend(int visit) {
        attended.set(visit);
    }

    String label(int visit) {
        return visits.label(visit);
    }

    public String name() {
        return column.name();
    }

    public int count() {
        return visits.size();
    }

    @Override
    public String describe(int visit) {
        return noun + " " + Words.quote(label(visit));
    }

    @Override
    public boolean isAttended(int visit) {
        return attended.get(visit);
    }

    public int[] codes(List<String> ordered) {
        return visits.codes(ordered);
    }

    /** The labels in time order; empty if there are none, or if it is in doubt which visits there are. */
    public Optional<List<String>> finish() {
        if (unscheduled > 0) {
            findings.warn(
                    "Not analysed, because " + column.name() + " is missing: " + Words.count(unscheduled, "row") + ".");
        }
        var inFile = new HashSet<>(others);
        for (int visit = 0; visit < visits.size(); visit++) {
            if (isAttended(visit)) {
                inFile.add(label(visit));
            }
        }
        for (int visit = attended.nextClearBit(0); visit < visits.size(); visit = attended.nextClearBit(visit + 1)) {
            String message = "data.visits lists " + Words.quote(label(visit)) + ", but no row is at that " + noun + "."
                    + (inFile.isEmpty()
                            ? ""
                            : " " + column.name() + " holds " + Words.listInFull(Labels.sorted(inFile)) + ".");
            findings.faults().add(Fault.of(message).inColumn(column.name()));
        }
        boolean inDoubt = false;
        for (List<String> group : Labels.lookAlikes(inFile)) {
            // A plan that lists them all, or none of them, has settled it.
            if (!others.containsAll(group) && !(planned && visits.labels().containsAll(group))) {
                findings.refuseLookAlikes(column, group);
                inDoubt = true;
            }
        }
        if (inDoubt || attended.isEmpty()) {
            return Optional.empty();
        }
        List<String> order = planned ? visits.labels() : ordered();
        warnOfContradiction(order);
        return Optional.of(order);
    }

    private void warnOfContradiction(List<String> order) {
        Optional<List<String>> pair = VisitOrder.against(order, companionNumbers);
        String source = pair.isPresent() && companion != null ? companion.name() : "their labels";
        if (pair.isEmpty()) {
            pair = VisitOrder.againstLabels(order, companionNumbers);
        }
        if (pair.isPresent()) {
            findings.warn("The " + noun + " " + Words.quote(pair.get().get(0)) + " is analysed as before "
                    + Words.quote(pair.get().get(1)) + ", but by " + source
                    + " it is later. The order decides who dropped out, and when:"
                    + " check that data.visits is in time order.");
        }
    }

    private List<String> ordered() {
        Optional<List<String>> order = VisitOrder.of(visits.labels(), companionNumbers);
        if (order.isPresent()) {
            return order.get();
        }
        List<String> labels = Labels.sorted(visits.labels());
        String message =
                "The order of the " + noun + "s " + Words.list(labels) + " cannot be told from " + column.name()
                        + (companion == null ? "" : " or " + companion.name())
                        + ". List those to analyse, in time order, in data.visits.";
        findings.faults().add(Fault.of(message).inColumn(column.name()));
        return labels;
    }
}
