package dev.lacuna.io.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.io.Example;
import dev.lacuna.io.text.Faults;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.DeflaterInputStream;
import org.junit.jupiter.api.Test;

/** Workbooks, Dataset-JSON and gzip. */
class PackedFilesTest {
    private static final List<String> WANTED = List.of("ID", "Y");
    private static final List<List<String>> TABLE = List.of(WANTED, List.of("a", "1.5"));
    private static final String SHEET = Saved.sheet(TABLE);
    private static final String COLUMNS =
            "\"columns\": [{\"name\": \"ID\"}, {\"name\": \"Y\", \"dataType\": \"integer\"}]";

    private static List<List<String>> read(byte[] bytes, String sheet) {
        return Saved.read(bytes, sheet, WANTED, Limits.DEFAULT);
    }

    private static String cell(String xml) {
        String strings = "<si><r><t>ri</t></r><r><t>ch </t></r><rPh><t>guide</t></rPh></si>";
        return Saved.read(Saved.xlsx(strings, SHEET + "<row><c><v>1</v></c>" + xml + "</row>"))
                .get(2)
                .get(1);
    }

    @Test
    void readsEveryKindOfCell() {
        Map.of(
                        "<c t='s'><v>0</v></c>", "rich",
                        "<c><v>7.0000000000000007E-2</v></c>", "0.07",
                        "<c><f>1+1</f><v>2</v></c>", "2",
                        "<c t='str'><f>A9</f><v></v></c>", "",
                        "<c t='str'><v>NA</v></c>", "",
                        "<c t='b'><v>1</v></c>", "TRUE",
                        "<c t='e'><v>#DIV/0!</v></c>", "#DIV/0!",
                        "<c s='1'><v>45413</v></c>", "2024-05-01",
                        "<c s='2'><v>45413.5</v></c>", "2024-05-01T12:00",
                        "<c s='3'><v>5</v></c>", "5")
                .forEach((xml, text) -> assertThat(cell(xml)).isEqualTo(text));
    }

    @Test
    void refusesCellsWithNothingBehindThem() {
        assertThat(Example.faultsOf(() -> cell("<c><f>1+1</f><v/></c>")).toString())
                .contains("no saved result");
        assertThat(Example.faultsOf(() -> cell("<c t='s'><v>9</v></c>")).toString())
                .contains("damaged");
        assertThat(Example.faultsOf(() -> cell("<c r='ZZZZZZ3'><v>9</v></c>")).toString())
                .contains("damaged");
    }

    @Test
    void findsTheSheetAndItsHeaderOrAsks() {
        String notes = Saved.sheet(List.of(List.of("Study 12"), List.of()));
        assertThat(read(Saved.xlsx("", notes, "", notes + SHEET + "<row><c/></row>"), null))
                .isEqualTo(TABLE);
        byte[] twice = Saved.xlsx("", SHEET.replace("1.5", "9"), SHEET);
        assertThat(read(twice, "s2")).isEqualTo(TABLE);
        assertThat(Example.faultsOf(() -> read(twice, null)).toString()).contains("'S1' and 'S2'", "data.sheet");
        assertThat(Example.faultsOf(() -> read(twice, "S3")).toString()).contains("no such sheet");
    }

    @Test
    void refusesBombsAndOtherArchives() {
        assertThat(Saved.refusal(Saved.xlsx("<si/>".repeat(2 << 20), SHEET))).contains("far more");
        assertThat(Saved.refusal(Saved.xlsx("<!--" + "x".repeat(2 << 20) + "-->", SHEET)))
                .contains("damaged");
        assertThat(Saved.refusal(Saved.zip(Map.of("trial.csv", "a,b")))).contains("Unpack it");
        Limits small = Limits.of(limit -> limit == Limit.UPLOAD_BYTES ? Optional.of(50_000L) : Optional.empty());
        for (byte[] bomb : List.of(
                Saved.gzip(("a,b\n" + "\n".repeat(1 << 20)).getBytes(UTF_8)),
                Saved.xlsx("", SHEET + "<row/>".repeat(1 << 15)))) {
            assertThat(Faults.render(Example.faultsOf(() -> Saved.read(bomb, null, WANTED, small))))
                    .contains("once unpacked", "lacuna.limits.upload-bytes");
        }
    }

    @Test
    void readsEveryMemberOfAGzipFile() {
        byte[][] members = new byte[2000][];
        Arrays.fill(members, "a,b\n".getBytes(UTF_8));
        assertThat(Saved.read(Saved.gzip(members))).hasSize(2000);
    }

    @Test
    void readsDatasetJsonWhateverItsTypesSay() throws IOException {
        String lines = "{" + COLUMNS + "}\n[\"a\", 15e-1]\n";
        assertThat(List.of(
                        lines.getBytes(UTF_16),
                        ("\uFEFF{" + COLUMNS + ", \"rows\": [[\" a\", \"1.5\"], [null, \"\"]]}").getBytes(UTF_8),
                        new DeflaterInputStream(new ByteArrayInputStream(lines.getBytes(UTF_8))).readAllBytes()))
                .allSatisfy(bytes -> assertThat(Saved.read(bytes)).isEqualTo(TABLE));
    }

    @Test
    void aCommaGroupsThousandsOnlyInADecimalColumnOfDatasetJson() {
        String json = """
                {"columns": [{"dataType": "decimal", "name": "A"}, {"name": "B", "dataType": "float"}], "rows":
                 [["-1,234,567.5", "1,234"], ["1,200", "1,5"], ["1,5", ""], ["0,125", ""], ["12,34.5", ""]]}""";
        assertThat(Saved.read(json.getBytes(UTF_8)).stream().skip(1).map(row -> String.join("|", row)))
                .containsExactly("-1234567.5|1,234", "1200|1,5", "1,5|", "0,125|", "12,34.5|");
    }

    @Test
    void refusesJsonThatIsNotAWholeDataSet() {
        Map.of(
                        "{" + COLUMNS + "}\n[\"\\ud800\", 2]",
                        "cannot be decoded",
                        "{\"clinicalData\": {}}",
                        "Version 1.0",
                        "{" + COLUMNS + ", \"rows\": [[1, 2]], \"records\": 2}",
                        "declares 2 records, but has 1",
                        "{" + COLUMNS + ", \"rows\": [[1]]}",
                        "1 value for 2 columns",
                        "{" + COLUMNS + ", \"rows\": [[1, [2]]]}",
                        "a list or an object",
                        "{" + COLUMNS + ", \"rows\": [[1, 2]], \"rows\": [[3, 4]]}",
                        "is not a row",
                        "{" + COLUMNS + "}\n[1, 2]\n{}",
                        "is not a row")
                .forEach((json, cause) ->
                        assertThat(Saved.refusal(json.getBytes(UTF_8))).contains(cause));
    }
}
