package dev.lacuna.io.data;

import java.util.Map;
import java.util.Set;

/**
 * Which visits come after the last analysed one, so that an event there affects none.
 *
 * @param last the label of that one
 * @param listed those that the plan itself puts after it
 * @param companion the companion column's number for each label; NaN if it has several
 */
public record LaterVisits(String last, Set<String> listed, Map<String, Double> companion) {
    static final LaterVisits NONE = new LaterVisits("", Set.of(), Map.of());

    /** @param wasSeenAtLast whether the event's subject has an outcome at the last analysed visit */
    boolean has(String visit, boolean wasSeenAtLast) {
        VisitLabel label = VisitLabel.of(visit);
        if (label.hasNoFixedTime()) {
            return false;
        }
        int byLabels = label.compare(VisitLabel.of(last));
        double number = companion.getOrDefault(visit, Double.NaN);
        double ofLast = companion.getOrDefault(last, Double.NaN);
        if (byLabels != 0) {
            return byLabels > 0 && !(number < ofLast);
        }
        // A dropout's follow-up has a high number too, but may come before the visits that they miss.
        return wasSeenAtLast && (listed.contains(visit) || number > ofLast);
    }
}
