package dev.lacuna.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SasRowsTest {
    private static final List<String> NAMES = List.of("N1", "ID", "N2");

    private static List<List<String>> table(int rows) {
        var table = new ArrayList<>(List.of(NAMES));
        for (int row = 0; row < rows; row++) {
            table.add(List.of(Integer.toString(row + 2), "S" + row + "µ", row % 7 == 3 ? "" : row + ".1"));
        }
        return table;
    }

    private static List<List<String>> without(List<List<String>> table, Set<Integer> rows) {
        return IntStream.range(0, table.size())
                .filter(at -> !rows.contains(at - 1))
                .mapToObj(table::get)
                .toList();
    }

    private static Stream<SasFile> everyLayout(List<List<String>> table) {
        return IntStream.range(0, 12).mapToObj(layout -> {
            var file = new SasFile(table);
            file.word = layout % 2 == 0 ? 4 : 8;
            file.order = layout % 4 < 2 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            file.compression = List.of(SasFile.Compression.values()).get(layout / 4);
            return file;
        });
    }

    @Test
    void givesEveryLiveRowAndNoDeletedOne() {
        List<List<String>> table = table(400);
        var random = new Random(1);
        Set<Integer> some = random.ints(60, 0, 400).boxed().collect(Collectors.toSet());
        Set<Integer> wholePages = IntStream.range(0, 300).boxed().collect(Collectors.toSet());
        for (Set<Integer> deleted : List.of(Set.<Integer>of(), Set.of(0), Set.of(399), some, wholePages)) {
            everyLayout(table).forEach(file -> {
                file.deleted = deleted;
                assertThat(Saved.read(file.bytes())).isEqualTo(without(table, deleted));
            });
        }
    }

    @Test
    void refusesDeletionsThatDisagreeWithTheirCount() {
        for (int undeclared : new int[] {1, -1}) {
            everyLayout(table(200)).forEach(file -> {
                file.deleted = Set.of(3, 150);
                file.undeclaredDeletions = undeclared;
                assertThat(Saved.refusal(file.bytes()))
                        .contains("declares " + (198 + undeclared) + " rows besides " + (2 - undeclared) + " deleted");
            });
        }
    }

    @Test
    void givesAMovedRowOnce() {
        var file = new SasFile(table(200));
        file.compression = SasFile.Compression.CHAR;
        file.moved = Set.of(1, 4);
        assertThat(Saved.read(file.bytes())).containsExactlyInAnyOrderElementsOf(table(200));
    }

    @Test
    void findsANameThatComesAfterTheRows() {
        everyLayout(table(200)).forEach(file -> {
            file.renamed = true;
            assertThat(Saved.read(Saved.gzip(file.bytes()))).isEqualTo(table(200));
        });
    }

    @Test
    void expandsLongRunsAndKeepsARowThatStartsLikeADescription() {
        // The low half of this number is the signature of the columns' names.
        List<String> row =
                List.of(Double.toString(Double.longBitsToDouble(0x3FF80000FFFFFFFFL)), "x".repeat(300) + "y");
        var table = new ArrayList<>(List.of(List.of("N", "LONG")));
        table.addAll(Collections.nCopies(6, row));
        everyLayout(table).forEach(file -> assertThat(Saved.read(file.bytes())).isEqualTo(table));
    }

    @Test
    void findsTheRowsWithOrWithoutPadding() {
        // A whole number starts with four zeros, and an empty text with four blanks, as padding does.
        List<List<String>> fraction = List.of(NAMES, List.of("1.9", "a", "2"), List.of("3", "b", "4"));
        List<List<String>> blank = List.of(List.of("A", "N"), List.of("", "1"), List.of("b", "2"));
        for (List<List<String>> table : List.of(table(1), table(300), fraction, blank)) {
            for (byte[] padding : List.of(new byte[0], new byte[4], new byte[] {32, 32, 32, 32})) {
                for (String release : List.of("9.0000M0", "9.0401M5")) {
                    var file = new SasFile(table);
                    file.release = release;
                    file.padding = padding;
                    file.deleted = table.size() > 100 ? Set.of(5) : Set.of();
                    assertThat(Saved.read(file.bytes())).isEqualTo(without(table, file.deleted));
                }
            }
        }
    }

    @Test
    void refusesRowsThatMakeSenseInBothPlaces() {
        var file = new SasFile(List.of(List.of("A", "B"), List.of("", "Placebo"), List.of("x", "Drug")));
        file.release = "9.0000M0";
        file.padding = new byte[0];
        assertThat(Saved.refusal(file.bytes())).contains("padding", "Stat/Transfer");
    }
}
