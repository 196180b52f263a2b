package dev.lacuna.io.draft;

import dev.lacuna.io.table.TableFile;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Finds a questionnaire's total among its items. */
final class TotalScore {
    private static final Pattern CODE = Pattern.compile("(?i).*tot.*|.*(sum|\\dts|[ _]ts)");
    private static final Pattern WORDS =
            Pattern.compile("(?i)\\b(total|sum|summary|composite)\\b|\\b(overall|global) score");
    private static final Pattern PART = Pattern.compile("(?i)\\bsub|domain|factor|\\bitem \\d");
    private static final int MOST = 1000;

    private TotalScore() {}

    /** By the parameters' codes and names, and by whether ADaM marks them as derived from numbered items. */
    static Optional<String> among(TableFile file, Survey survey, Profile parameter) {
        Optional<Profile> names = survey.named(column -> true, "PARAM", "[A-Z]{2}TEST");
        Optional<Profile> types = survey.named(column -> true, "PARAMTYP");
        boolean hasItems = 2
                        * parameter.levels().stream()
                                .filter(code -> code.matches(".*\\d.?"))
                                .count()
                > parameter.levels().size();
        SortedMap<String, Integer> scores = Survey.read(file, rows -> {
            var found = new TreeMap<String, Integer>();
            while (rows.next() && found.size() < MOST) {
                found.computeIfAbsent(
                        rows.label(parameter.index()),
                        code -> score(
                                code,
                                names.map(column -> Survey.label(rows, column)).orElse(code),
                                hasItems
                                        && types.filter(column -> Survey.label(rows, column)
                                                        .equalsIgnoreCase("DERIVED"))
                                                .isPresent()));
            }
            return Optional.of(found);
        });
        return scores.entrySet().stream()
                .filter(entry -> entry.getValue() > 0)
                .max(Map.Entry.<String, Integer>comparingByValue()
                        .thenComparing(entry -> parameter.count(entry.getKey())))
                .map(Map.Entry::getKey);
    }

    /** 0 for an item. A subscale's total scores less than the whole's. */
    private static int score(String code, String name, boolean isDerived) {
        int signs =
                (CODE.matcher(code).matches() ? 2 : 0) + (WORDS.matcher(name).find() ? 2 : 0) + (isDerived ? 1 : 0);
        return signs == 0 ? 0 : signs + (PART.matcher(name).find() ? 0 : 3);
    }
}
