package dev.lacuna.io.data;

import dev.lacuna.engine.input.FaultList;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.text.Decimals;
import dev.lacuna.io.table.Rows;
import dev.lacuna.io.table.TableFile;
import dev.lacuna.io.table.Tables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The columns that tell some pairs of rows apart, as a time point does. It reads the file again for those rows. */
public final class Differences {
    /** The names that ADaM, SDTM and people give to such columns. */
    private static final String USUAL =
            "(?i)PARAM(CD)?|DTYPE|BASETYPE|ANL\\d+FL|.*(TESTCD|TPT|POS|LOC|LAT)|time[ _.]?point|position|side|eye";

    private static final int MOST_COLUMNS = 1000;
    private static final int MOST_LEVELS = 24;
    private static final int LONGEST_LABEL = 200;

    private final Map<Integer, List<String>> cells = new HashMap<>();
    private final List<Candidate> candidates = new ArrayList<>();

    /** The numbers of two rows. */
    public record Pair(int first, int second) {}

    record Difference(String column, String first, String second) {}

    /** @param pairs how many it tells apart */
    private record Candidate(Column column, int pairs, boolean isUsual, boolean isText, int levels) {}

    private Differences() {}

    /** It knows of none if the file cannot be read again. */
    public static Differences of(TableFile file, List<Pair> pairs, Collection<String> ignored) {
        var differences = new Differences();
        if (file.source().canBeReread()) {
            // The first reading has reported any faults.
            Tables.read(file, new FaultList(""), rows -> Optional.of(differences.read(rows, pairs)))
                    .ifPresent(names -> differences.rank(names, pairs, ignored));
        }
        return differences;
    }

    /** The column that best explains most of the pairs. */
    public Optional<Column> best(int pairs) {
        return candidates.stream()
                .filter(candidate -> 2 * candidate.pairs > pairs)
                .map(Candidate::column)
                .findFirst();
    }

    Optional<Difference> within(Pair pair) {
        return candidates.stream()
                .map(Candidate::column)
                .map(column -> new Difference(column.name(), cell(pair.first, column), cell(pair.second, column)))
                .filter(difference -> !difference.first.equals(difference.second))
                .findFirst();
    }

    private List<String> read(Rows rows, List<Pair> pairs) throws IOException {
        var wanted = new HashSet<Integer>();
        pairs.forEach(pair -> wanted.addAll(List.of(pair.first, pair.second)));
        List<String> names = rows.columns().subList(0, Math.min(rows.columns().size(), MOST_COLUMNS));
        while (!wanted.isEmpty() && rows.next()) {
            if (wanted.remove(rows.row())) {
                cells.put(
                        rows.row(),
                        IntStream.range(0, names.size())
                                .mapToObj(k -> label(rows, k))
                                .toList());
            }
        }
        return wanted.isEmpty() ? names : List.of();
    }

    private static String label(Rows rows, int column) {
        try {
            String label = rows.label(column);
            return label.substring(0, Math.min(label.length(), LONGEST_LABEL));
        } catch (RefusedException unreadable) {
            return "";
        }
    }

    private void rank(List<String> names, List<Pair> pairs, Collection<String> ignored) {
        for (int k = 0; k < names.size(); k++) {
            var column = new Column(k, names.get(k));
            var levels = new HashSet<String>();
            int apart = 0;
            for (Pair pair : pairs) {
                levels.addAll(List.of(cell(pair.first, column), cell(pair.second, column)));
                apart += cell(pair.first, column).equals(cell(pair.second, column)) ? 0 : 1;
            }
            boolean isUsual = column.name().matches(USUAL);
            boolean isText = levels.stream().anyMatch(level -> !level.isEmpty() && !Decimals.isNumber(level));
            // Measurements and sequence numbers differ too, but have a value for nearly every row.
            boolean isFactor = levels.size() <= MOST_LEVELS && (isText || 4 * levels.size() <= pairs.size());
            if (apart > 0 && (isUsual || isFactor) && ignored.stream().noneMatch(column.name()::equalsIgnoreCase)) {
                candidates.add(new Candidate(column, apart, isUsual, isText, levels.size()));
            }
        }
        candidates.sort(Comparator.comparing((Candidate candidate) -> !candidate.isUsual)
                .thenComparing(candidate -> -candidate.pairs)
                .thenComparing(Candidate::levels)
                .thenComparing(candidate -> !candidate.isText));
    }

    private String cell(int row, Column column) {
        return Objects.requireNonNull(cells.get(row)).get(column.index());
    }
}
