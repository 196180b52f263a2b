package dev.lacuna.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.input.Limits;
import dev.lacuna.io.Example;
import dev.lacuna.io.text.Faults;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class OtherFormatsTest {
    private static String refusal(String text) {
        return Faults.render(Example.faultsOf(() -> new Example().read(Example.source("t.csv", text), Limits.DEFAULT)));
    }

    /** Each file's start is from its format's own description. */
    @Test
    void namesEachFormatAndTheCallThatExportsIt() {
        Map.ofEntries(
                        Map.entry("X\n\0\0\0\3\0\4\2\2", "readRDS("),
                        Map.entry("A\n3\n262658\n197888\n", "readRDS("),
                        Map.entry("RDX3\nX\n\0\0\0\3", "get(load("),
                        Map.entry("RDA2\nA\n2\n", "get(load("),
                        Map.entry("BZh91AY&SY\1\2", "bzip2"),
                        Map.entry("\3757zXZ\0\0\1", "xz, as an rds or rda"),
                        Map.entry("<stata_dta><header>", "haven::read_dta("),
                        Map.entry("r\2\1\0\6\0a\0\0\0", "haven::read_dta("),
                        Map.entry("$FL2@(#) SPSS DATA FILE", "haven::read_sav("),
                        Map.entry("$FL3@(#) SPSS DATA FILE", "haven::read_sav("),
                        Map.entry("PAR1\25\4\25\20", "arrow::read_parquet("),
                        Map.entry("ARROW1\0\0\377\377", "arrow::read_feather("),
                        Map.entry("FEA1\0\0\0\0", "arrow::read_feather("),
                        Map.entry("\320\317\021\340\241\261\032\341", "readxl::read_xls("),
                        Map.entry("[\n  {\n \"ID\": \"S1\"}]", "jsonlite::fromJSON("),
                        Map.entry("{\"ID\": [\"S1\"], \"Y\": [1]}", "jsonlite::fromJSON("))
                .forEach((start, named) -> {
                    byte[] bytes = start.getBytes(ISO_8859_1);
                    assertThat(Saved.refusal(bytes)).contains(named, "write.csv(", "row.names = FALSE");
                    assertThat(Saved.refusal(Saved.gzip(bytes))).isEqualTo(Saved.refusal(bytes));
                });
    }

    @Test
    void namesOtherSpreadsheets() {
        assertThat(Saved.refusal(Saved.zip(Map.of("mimetype", "", "content.xml", ""))))
                .contains("readODS::read_ods(");
        String relations = "<Relationships><Relationship Type='x/officeDocument' Target='main.%s'/></Relationships>";
        assertThat(Saved.refusal(Saved.zip(Map.of("_rels/.rels", relations.formatted("bin"), "main.bin", ""))))
                .contains("xlsb");
        assertThat(Saved.refusal(
                        Saved.zip(Map.of("_rels/.rels", relations.formatted("xml"), "main.xml", "<document/>"))))
                .contains("not an xlsx workbook");
    }

    @Test
    void namesWhatWasPastedAboveJson() {
        assertThat(List.of("```json", "// final"))
                .allSatisfy(line ->
                        assertThat(refusal(line + "\n{\"columns\": []}")).contains("a comment or a code fence"));
    }

    @Test
    void textThatOnlyStartsLikeAnotherFormatIsRead() {
        for (String name : List.of("PAR1", "X", "A", "FEA1", "ARROW1", "BZh1", "[mg]", "RDX2")) {
            assertThat(Saved.read((name + ",B\n2,3\n").getBytes(ISO_8859_1)))
                    .containsExactly(List.of(name, "B"), List.of("2", "3"));
        }
    }

    @Test
    void namesWhatWriteTableLeaves() {
        String quoted = new Example().csv().replaceAll("([^,\n]+)", "\"$1\"");
        String withRowNames = quoted.replaceAll("\n(?=.)", "\n\"7\",");
        assertThat(List.of(quoted, withRowNames)).allSatisfy(text -> {
            assertThat(refusal(text.replace(',', ' ')))
                    .contains("separated by spaces", "write.csv(read.table(")
                    .hasLineCount(1);
            assertThat(Saved.refusal(text.replace(',', ' ').getBytes(ISO_8859_1)))
                    .contains("separated by spaces");
        });
        String twoRows = withRowNames.lines().limit(3).collect(Collectors.joining("\n"));
        assertThat(List.of(withRowNames, withRowNames.replace(',', '\t'), twoRows))
                .allSatisfy(text -> assertThat(refusal(text))
                        .startsWith("t.csv:1: The header is one field short")
                        .contains("row.names = FALSE")
                        .hasLineCount(1));
        assertThat(refusal(new Example().set(2, "Y", "1,5").set(3, "Y", "2,5").csv()))
                .startsWith("t.csv:2: The row has 7 fields")
                .hasLineCount(2);
    }
}
