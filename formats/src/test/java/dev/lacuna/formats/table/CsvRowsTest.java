package dev.lacuna.formats.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.input.Limits;
import dev.lacuna.formats.Example;
import dev.lacuna.formats.Source;
import dev.lacuna.formats.results.Faults;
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

    @Test
    void namesOtherFormats() {
        assertThat(refusal(csv.replace(',', ';'))).contains("semicolons");
        assertThat(refusal(csv.replace(',', '\t'))).contains("tabs");
        assertThat(refusal(csv.getBytes(StandardCharsets.UTF_16))).contains("UTF-16");
        assertThat(refusal(csv.getBytes(StandardCharsets.UTF_16LE))).contains("UTF-16");
        assertThat(refusal(new byte[] {0x1f, (byte) 0x8b, 8})).contains("gzip");
        assertThat(refusal("Study 12\n" + csv)).contains("a title above it");
        assertThat(refusal("")).contains("The file is empty");
        assertThat(refusal(csv.lines().findFirst().orElseThrow())).contains("no rows");
    }

    @Test
    void refusesALegacyCodePageOnlyWhereItMatters() {
        assertThat(refusal(csv.replace("Drug", "5 µg").getBytes(StandardCharsets.ISO_8859_1)))
                .startsWith("t.csv:5: ARM")
                .contains("not UTF-8");
        byte[] inAnUnusedColumn = csv.replace("none", "µ").getBytes(StandardCharsets.ISO_8859_1);
        assertThat(example.read(Source.of("t", inAnUnusedColumn), Limits.DEFAULT)
                        .dataSha256())
                .isEqualTo(hash(csv));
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
    void refusesAnEndlessRow() {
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
