package dev.lacuna.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

class SasFilesTest {
    private static byte[] numbers(int length, String hex) {
        return Saved.xpt(List.of("N"), new int[] {length}, HexFormat.of().parseHex(hex), false, 0);
    }

    private static List<String> column(byte[] file) {
        return Saved.read(file).stream().skip(1).map(row -> row.get(0)).toList();
    }

    /** Written by R's haven from ID = "S1" to "S300", Y = (0:299) / 4 with the second NA, and ARM = "5 µg". */
    private static byte[] dataSet() throws IOException {
        try (var in = new GZIPInputStream(SasFilesTest.class.getResourceAsStream("quarters.sas7bdat.gz"))) {
            return in.readAllBytes();
        }
    }

    @Test
    void specialMissingValuesAreMissing() {
        String zeros = "00".repeat(7);
        assertThat(column(numbers(8, "2e" + zeros + "41" + zeros + "5a" + zeros + "5f" + zeros)))
                .containsExactly("", "", "", "");
    }

    @Test
    void zeroIsExactInShortNumbersAndPaddingIsNoRow() {
        assertThat(column(numbers(3, "000000" + "411000" + "c276a0" + "410000" + "800000")))
                .containsExactly("0", "1", "-118.625", "", "0");
    }

    @Test
    void version8HasLongNames() {
        var table = List.of(List.of("A_NAME_OF_MORE_THAN_8", "N"), List.of("x", "0.1"));
        assertThat(Saved.read(Saved.xpt(table, true))).isEqualTo(table);
    }

    @Test
    void refusesASecondDataSetAndHalfARow() {
        byte[] one = Saved.xpt(List.of(List.of("A", "B", "C", "D"), List.of("a", "b", "c", "d")), false);
        byte[] two = ByteBuffer.allocate(2 * one.length - 240)
                .put(one)
                .put(one, 240, one.length - 240)
                .array();
        assertThat(Saved.refusal(two)).contains("several data sets");
        assertThat(Saved.refusal(Arrays.copyOf(one, one.length - 80))).contains("ends within row 1");
        assertThat(Saved.refusal(Arrays.copyOf(one, one.length - 1))).contains("multiple of 80");
    }

    @Test
    void readsADataSet() throws IOException {
        List<List<String>> table = Saved.read(dataSet());
        assertThat(table)
                .hasSize(301)
                .startsWith(List.of("ID", "Y", "ARM"), List.of("S1", "0", "5 µg"), List.of("S2", "", "5 µg"))
                .endsWith(List.of("S300", "74.75", "5 µg"));
    }

    @Test
    void refusesADataSetThatIsCutShortOrGarbage() throws IOException {
        byte[] bytes = dataSet();
        for (int length = 32; length < bytes.length; length += 997) {
            assertThat(Saved.refusal(Arrays.copyOf(bytes, length))).contains("cut short or damaged");
        }

        Arrays.fill(bytes, 32, bytes.length, (byte) 7);
        assertThat(Saved.refusal(bytes)).contains("cut short or damaged");
    }
}
