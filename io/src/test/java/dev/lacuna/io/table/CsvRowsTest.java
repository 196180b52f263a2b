package dev.lacuna.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.input.Limits;
import dev.lacuna.io.Example;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.text.Faults;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvRowsTest {
    private final Example example = new Example().derive("NOTE", row -> "none");
    private final String csv = example.csv();

    private String hash(String text) {
        return example.read(Example.source("other.csv", text), Limits.DEFAULT).dataSha256();
    }

    private String refusal(byte[] bytes) {
        return Faults.render(Example.faultsOf(() -> example.read(Source.of("t.csv", bytes), Limits.DEFAULT)));
    }

    private String refusal(String text) {
        return refusal(text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void readsAFileAsPeopleSaveIt() {
        String quoted = csv.replaceAll("([^,\n]+)", "\"$1\"");
        assertThat(List.of(
                        "\uFEFF" + quoted,
                        csv.replace("\n", "\r\n"),
                        csv.replace("\n", "\r"),
                        csv.strip(),
                        csv.replace(",", " \u00A0,\t"),
                        quoted.replace(",", " , "),
                        "\n" + csv.replace("\n", "\n\n ,,\n"),
                        csv.replace("\n", ",\n"),
                        csv.replace("none", "\"a, \"\"b\"\"\nc\""),
                        csv.replace("none", "5\" tall"),
                        csv.replace(",,", ",NA,"),
                        csv.replace(",,", ",nan,"),
                        csv.replace(",,", ",.,")))
                .allSatisfy(text -> assertThat(hash(text)).isEqualTo(hash(csv)));
    }

    private Intake read(String text, String charset) {
        return example.read(Source.of("t", text.getBytes(Charset.forName(charset))), Limits.DEFAULT);
    }

    @Test
    void findsTheSeparatorTheDecimalMarkAndTheHeader() {
        String european = csv.replace(',', ';').replace('.', ',');
        assertThat(List.of(
                        european,
                        csv.replace(',', ';'),
                        csv.replace(',', '\t'),
                        european.replace(';', '\t'),
                        csv.replace(',', '|'),
                        "sep=;\r\n" + european,
                        "Study 12, \"final\" cut\n,,,\n" + csv,
                        "\uFEFF\"Study 12;\nvisit, ID\";;\n" + european,
                        csv + (char) 0x1A))
                .allSatisfy(text -> {
                    assertThat(read(text, "UTF-8").dataSha256()).isEqualTo(hash(csv));
                    assertThat(read(text, "UTF-8").warnings()).isEmpty();
                });
    }

    @Test
    void countsRowsFromTheTopOfATitleAndWarnsOfDataWithinOne() {
        assertThat(read("S1,Week 2,Drug,20,006,1.5,none\n" + csv, "UTF-8")
                        .warnings()
                        .toString())
                .contains("above the header");
        assertThat(refusal("Study 12\r\n\r\n" + example.set(3, "Y", "?").csv())).startsWith("t.csv:5: Y");
    }

    @Test
    void neverTakesAMarkOfThousandsForADecimalOne() {
        String thousands = example.derive("Y", row -> "1." + (100 + Math.floorMod(row.hashCode(), 900)))
                .csv();
        assertThat(refusal(thousands.replace(',', ';'))).contains("may group thousands", "data.decimal");
        assertThat(refusal(thousands.replace(',', '\t').replace('.', ','))).contains("may group thousands");
        assertThat(refusal(csv.replace(',', ';').replaceFirst("\\.", ","))).contains("two ways");
        String expected = hash(thousands);
        example.data("decimal: point");
        assertThat(hash(thousands.replace(',', ';'))).isEqualTo(expected);
        example.data("decimal: comma");
        assertThat(hash(thousands.replaceAll("(1)\\.(...)", "\"$1,$2\""))).isEqualTo(expected);
        assertThat(refusal(thousands)).contains("data.decimal");
    }

    @Test
    void readsUnicodeWithOrWithoutAMark() {
        String text = csv.replace("Drug", "5 µg à");
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            assertThat(read(text, charset).trial().arms().levels()).containsExactly("Placebo", "5 µg à");
            assertThat(read("\uFEFF" + text, charset).dataSha256()).isEqualTo(hash(text));
        }
    }

    @Test
    void saysWhenItAssumesACodePageAndTakesAnother() {
        Intake western = read(csv.replace("Drug", "5 µg"), "windows-1252");
        assertThat(western.trial().arms().levels()).contains("5 µg");
        assertThat(western.warnings().toString()).contains("windows-1252", "data.encoding");
        assertThat(read(csv.replace("none", "µ"), "windows-1252").warnings()).isEmpty();
        assertThat(refusal(csv.replace("Drug", "プラセボ、").getBytes(Charset.forName("Shift_JIS"))))
                .startsWith("t.csv:5: ")
                .contains("data.encoding");
        example.data("encoding: Shift_JIS");
        Intake japanese = read(csv.replace("Drug", "実薬"), "Shift_JIS");
        assertThat(japanese.trial().arms().levels()).contains("実薬");
        assertThat(japanese.warnings()).isEmpty();
        assertThat(japanese.data().dialect().encoding()).isNull();
    }

    @Test
    void namesWhatItCannotRead() {
        assertThat(refusal(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, 0}))
                .contains("xls");
        assertThat(refusal("**COMPRESSED** **COMPRESSED**")).contains("CPORT");
        assertThat(refusal("a,b\n1,2\0\0")).startsWith("t.csv:2: ").contains("zero byte", "binary");
        assertThat(refusal("a,b\n1,2")).contains("another file");
        assertThat(refusal("")).contains("The file is empty");
        assertThat(refusal(csv.lines().findFirst().orElseThrow())).contains("no rows");
    }

    @Test
    void anOpenQuoteDoesNotSwallowTheLastSubjects() {
        assertThat(refusal(example.set(80, "NOTE", "\"open").csv()))
                .startsWith("t.csv:80: ")
                .contains("never closed")
                .hasLineCount(1);
    }

    @Test
    void strayQuotesDoNotSwallowRowsOrDigits() {
        assertThat(refusal(example.set(3, "NOTE", "\"").set(5, "NOTE", "\"").csv()))
                .startsWith("t.csv:3: ")
                .contains("closes in a later row");
        assertThat(refusal(example.set(2, "Y", "\"1\"5").csv()))
                .startsWith("t.csv:2: ")
                .contains("out of place");
    }

    @Test
    void refusesRowsOfAnotherLength() {
        assertThat(refusal(example.set(3, "Y", "1,5").add("S40,Week 2").csv())).isEqualTo("""
                t.csv:3: The row has 8 fields, but the header has 7. A value with a comma in it needs quotes.
                t.csv:92: The row has 2 fields, but the header has 7.
                """);
    }

    @Test
    void readsATypesetMinus() {
        assertThat(hash(example.set(2, "Y", "\u22121.5").csv()))
                .isEqualTo(hash(example.set(2, "Y", "-1.5").csv()));
    }

    @Test
    void refusesAnEndlessRowOrEndlessBlankOnes() {
        assertThat(refusal(csv + "\n".repeat(3 << 20))).contains("blank or faulty");
        assertThat(refusal(csv + ",".repeat(3 << 20))).startsWith("t.csv:92: ").contains("too long");
        assertThat(refusal(csv + "x".repeat(3 << 20))).startsWith("t.csv:92: ").contains("too long");
    }

    @Test
    void namesAFileThatIsNotThere(@TempDir Path folder) {
        assertThat(Faults.render(
                        Example.faultsOf(() -> example.read(Source.of(folder.resolve("no.csv")), Limits.DEFAULT))))
                .isEqualTo("no.csv: The file does not exist.\n");
    }
}
