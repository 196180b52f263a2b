package dev.lacuna.io.draft;

import dev.lacuna.engine.input.FaultList;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.text.Decimals;
import dev.lacuna.io.table.Rows;
import dev.lacuna.io.table.TableFile;
import dev.lacuna.io.table.Tables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The columns of a file, as some of its rows show them.
 *
 * @param isLong whether a subject has several rows
 */
record Survey(List<Profile> columns, Profile subject, boolean isLong) {
    private static final int MOST_COLUMNS = 1000;
    private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d.*)");
    private static final Pattern TIMED = Pattern.compile("(?i)(.*?)(day|week|month|year)s?[ _.]?");
    private static final String[] SUBJECTS = {
        "USUBJID", "SUBJID", "(subject|subj|patient|pat|participant)[ _.]?(id|no|number)?", "p?id"
    };

    static Survey of(TableFile file, Predicate<Rows> keeps) {
        return read(file, rows -> {
            var columns = new ArrayList<Profile>();
            for (String name : rows.columns().subList(0, Math.min(rows.columns().size(), MOST_COLUMNS))) {
                columns.add(new Profile(columns.size(), name));
            }
            Profile subject = named(columns, column -> true, SUBJECTS).orElse(columns.get(0));
            var watched = new Watched();
            boolean isLong = false;
            while (rows.next()) {
                if (keeps.test(rows)) {
                    String id = rows.label(subject.index());
                    isLong |= watched.has(id);
                    int number = watched.number(id);
                    columns.forEach(column -> column.add(label(rows, column), number));
                }
            }
            return Optional.of(new Survey(columns, subject, isLong));
        });
    }

    static boolean looksLikeIds(Profile column) {
        return column.isNamed(String.join("|", SUBJECTS));
    }

    /** @throws RefusedException if the file cannot be read to its end */
    static <T> T read(TableFile file, Tables.Reader<T> reader) {
        var faults = new FaultList(file.source().name());
        return Tables.read(file, faults, reader).orElseThrow(() -> new RefusedException(faults.toList()));
    }

    /** The column that fits the earliest of these patterns. */
    Optional<Profile> named(Predicate<Profile> fits, String... patterns) {
        return named(columns, fits.and(column -> !column.equals(subject)), patterns);
    }

    /** The largest family of numeric columns such as y1, y2 and y3, by what follows their common stem. */
    Map<String, Profile> numberedColumns() {
        var families = new LinkedHashMap<String, Map<String, Profile>>();
        for (Profile column : columns) {
            var parts = NUMBERED.matcher(column.name());
            if (column.isNumeric() && !column.equals(subject) && parts.matches()) {
                families.computeIfAbsent(parts.group(1), stem -> new LinkedHashMap<>())
                        .put(parts.group(2), column);
            }
        }
        families.values().forEach(family -> family.keySet().removeIf(label -> Decimals.parse(label) == 0));
        families.putAll(acrossUnits(families));
        Map<String, Profile> largest = Map.of();
        for (Map<String, Profile> family : families.values()) {
            largest = family.size() > largest.size() ? family : largest;
        }
        return largest;
    }

    /** Joins the families whose stems differ only in a unit of time, as those of Day 14 and Week 4 do. */
    private static Map<String, Map<String, Profile>> acrossUnits(Map<String, Map<String, Profile>> families) {
        var joined = new LinkedHashMap<String, Map<String, Profile>>();
        families.forEach((stem, family) -> {
            Matcher timed = TIMED.matcher(stem);
            if (timed.matches()) {
                // No stem has a digit, so this key is no other family's.
                Map<String, Profile> all = joined.computeIfAbsent(timed.group(1) + "0", key -> new LinkedHashMap<>());
                family.forEach((number, column) -> all.put(timed.group(2) + " " + number, column));
            }
        });
        return joined;
    }

    private static Optional<Profile> named(List<Profile> columns, Predicate<Profile> fits, String... patterns) {
        for (String pattern : patterns) {
            for (Profile column : columns) {
                if (column.isNamed(pattern) && fits.test(column)) {
                    return Optional.of(column);
                }
            }
        }
        return Optional.empty();
    }

    /** A cell that cannot be read matters only if the plan comes to need it. */
    static String label(Rows rows, Profile column) {
        try {
            return rows.label(column.index());
        } catch (RefusedException unreadable) {
            return "";
        }
    }
}
