package dev.lacuna.io.draft;

import dev.lacuna.engine.text.Decimals;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.engine.text.Words;
import dev.lacuna.io.data.VisitOrder;
import dev.lacuna.io.table.TableFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Guesses which visits to analyse, and in what order. */
final class Visits {
    /** A visit with fewer outcomes than this share of the fullest one's is taken for an unscheduled one. */
    private static final double LEAST_SHARE = 0.1;

    private static final int MOST = 200;
    private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d.*)");

    private Visits() {}

    static void writeLong(TableFile file, AdamRows where, Survey survey, Profile visit, Profile outcome, Yaml yaml) {
        Optional<Profile> companion = survey.named(column -> true, Pattern.quote(visit.name()) + "(N|NUM)");
        var numbers = new HashMap<String, Double>();
        Map<String, Integer> counts = Survey.read(file, rows -> {
            var outcomes = new LinkedHashMap<String, Integer>();
            while (rows.next()) {
                String label = where.keeps(rows) ? rows.label(visit.index()) : "";
                if (!label.isEmpty() && (outcomes.size() < MOST || outcomes.containsKey(label))) {
                    outcomes.merge(label, rows.isMissing(outcome.index()) ? 0 : 1, Integer::sum);
                    companion.ifPresent(column -> numbers.put(label, rows.number(column.index())));
                }
            }
            return Optional.of(outcomes);
        });
        int fullest = counts.isEmpty() ? 0 : Collections.max(counts.values());
        var kept = new ArrayList<String>();
        var leftOut = new ArrayList<String>();
        counts.forEach((label, count) -> {
            boolean early = label.matches("(?i).*(baseline|screening).*");
            (early || count < LEAST_SHARE * fullest ? leftOut : kept).add(label);
        });
        Optional<List<String>> order = VisitOrder.of(kept, numbers);
        yaml.line(
                "  visits: " + Yaml.list(order.orElse(kept)),
                order.isPresent() ? "guess, in time order" : "guess: in the file's order. Put them in time order");
        if (!leftOut.isEmpty()) {
            yaml.comment(
                    "  ", "Left out, as before treatment or with few outcomes: " + Words.list(Labels.sorted(leftOut)));
        }
    }

    /** The largest family of numeric columns such as y1, y2 and y3, by what follows their common stem. */
    static Map<String, Profile> wide(Survey survey) {
        var families = new LinkedHashMap<String, Map<String, Profile>>();
        for (Profile column : survey.columns()) {
            var parts = NUMBERED.matcher(column.name());
            if (column.isNumeric() && !column.equals(survey.subject()) && parts.matches()) {
                families.computeIfAbsent(parts.group(1), stem -> new LinkedHashMap<>())
                        .put(parts.group(2), column);
            }
        }
        Map<String, Profile> largest = Map.of();
        for (Map<String, Profile> family : families.values()) {
            family.keySet().removeIf(label -> Decimals.parse(label) == 0);
            largest = family.size() > largest.size() ? family : largest;
        }
        var ordered = new LinkedHashMap<String, Profile>();
        List<String> labels = List.copyOf(largest.keySet());
        for (String label : VisitOrder.of(labels, Map.of()).orElse(labels)) {
            ordered.put(label, largest.get(label));
        }
        return ordered;
    }
}
