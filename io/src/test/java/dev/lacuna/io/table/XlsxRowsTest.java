package dev.lacuna.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.io.Example;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.text.Faults;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class XlsxRowsTest {
    private static final List<List<String>> TABLE = List.of(List.of("ID", "Y"), List.of("a", "1.5"));
    private static final String SHEET = Saved.sheet(TABLE).replace("t='inlineStr'><is><t>a</t></is>", "t='s'><v>0</v>");

    private static Map<String, String> parts() {
        return Saved.parts("<si><t>a</t></si>", SHEET);
    }

    private static Map<String, String> renamed(Map<String, String> parts, UnaryOperator<String> name) {
        return parts.entrySet().stream()
                .collect(Collectors.toMap(part -> name.apply(part.getKey()), Map.Entry::getValue));
    }

    private static Map<String, String> edited(String part, String from, String to) {
        Map<String, String> parts = parts();
        assertThat(parts.get(part)).contains(from);
        parts.put(part, parts.get(part).replace(from, to));
        return parts;
    }

    private static Intake read(Example example, UnaryOperator<String> xml) {
        List<List<String>> table =
                example.csv().lines().map(line -> List.of(line.split(",", -1))).toList();
        return example.read(Source.of("t.xlsx", Saved.xlsx("", xml.apply(Saved.sheet(table)))), Limits.DEFAULT);
    }

    /** The example with its first outcome in this cell. */
    private static Intake withOutcome(Example example, String cell) {
        return read(example, xml -> xml.replaceFirst("<c r='F2'>.*?</c>", cell));
    }

    private static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static String hash(String outcome) {
        return new Example().set(2, "Y", outcome).read().dataSha256();
    }

    @Test
    void findsThePartsWhereverTheyAreAndHoweverSpelled() {
        String relations = "xl/_rels/workbook.xml.rels";
        Map<String, String> atRoot = renamed(
                edited(relations, "/xl/", "/"), name -> name.substring(3).replace("workbook", "book"));
        atRoot.put(
                "_rels/.rels",
                "<Relationships><Relationship Type='x/officeDocument' Target='/Book.xml'/></Relationships>");
        assertThat(List.of(
                        atRoot,
                        renamed(parts(), name -> name.toUpperCase(Locale.ROOT)),
                        renamed(parts(), name -> name.replace('/', '\\')),
                        renamed(parts(), name -> "/" + name),
                        edited(relations, "/xl/text.xml", "../xl/./Text.xml"),
                        renamed(edited(relations, "1.xml", "a%20b+.xml"), name -> name.replace("1.xml", "a b+.xml"))))
                .allSatisfy(parts -> assertThat(Saved.read(Saved.zip(parts))).isEqualTo(TABLE));
        assertThat(Saved.read(Saved.zip(parts(), StandardCharsets.UTF_16))).isEqualTo(TABLE);
    }

    @Test
    void refusesTwoPartsOfOneName() {
        Map<String, String> parts = parts();
        parts.put("xl/TEXT.xml", "<sst><si><t>b</t></si></sst>");
        assertThat(Saved.refusal(Saved.zip(parts))).contains("list of parts");
    }

    @Test
    void decodesEscapedCharacters() {
        Map.of(
                        "a_x000D_",
                        "a",
                        "_x0024_1_x000a_b",
                        "$1\nb",
                        "_x005F_x000D_",
                        "_x000D_",
                        "a_x12_",
                        "a_x12_",
                        "_xD83D__xDE00_",
                        "\uD83D\uDE00",
                        "_xD83D_",
                        "_xD83D_")
                .forEach((stored, text) -> {
                    assertThat(Saved.read(Saved.xlsx("<si><t>" + stored + "</t></si>", SHEET))
                                    .get(1))
                            .startsWith(text);
                    assertThat(Saved.read(Saved.xlsx("", Saved.sheet(List.of(List.of(stored))))))
                            .containsExactly(List.of(text));
                });
        byte[] book = Saved.zip(edited("xl/workbook.xml", "'S1'", "'Week_x0020_1'"));
        assertThat(Saved.read(book, "Week 1", List.of(), Limits.DEFAULT)).isEqualTo(TABLE);
    }

    @Test
    void readsNumbersInTextAsDelimitedTextDoes() {
        assertThat(List.of("\u22121.5", "-1,5", "\u20131,50"))
                .allSatisfy(written -> assertThat(
                                withOutcome(new Example(), text(written)).dataSha256())
                        .isEqualTo(hash("-1.5")));
        assertThat(Faults.render(Example.faultsOf(() -> withOutcome(new Example(), text("1,250")))))
                .startsWith("t.xlsx:2: ")
                .contains("may group thousands", "data.decimal");
        Example comma = new Example().data("decimal: comma");
        assertThat(withOutcome(comma, text("1,250")).dataSha256()).isEqualTo(hash("1.25"));
        assertThat(withOutcome(comma, text("1.25")).dataSha256()).isEqualTo(hash("1.25"));
        assertThat(Example.faultsOf(() -> withOutcome(comma, text("1.250"))).toString())
                .contains("not a finite number");
    }

    @Test
    void notAvailableIsMissingAndAFormulaThatGivesItIsWarnedOf() {
        Intake typed = withOutcome(new Example(), "<c t='e'><v>#N/A</v></c>");
        assertThat(typed.dataSha256()).isEqualTo(hash(""));
        assertThat(typed.warnings()).isEmpty();
        Intake computed = withOutcome(new Example(), "<c t='e'><f>VLOOKUP(A2,H:I,2)</f><v>#N/A</v></c>");
        assertThat(computed.dataSha256()).isEqualTo(hash(""));
        assertThat(computed.warnings().toString()).contains("#N/A");
    }

    @Test
    void boundsWhatASmallWorkbookCanCost() {
        String names = IntStream.range(0, 5000).mapToObj(i -> "<a" + i + "/>").collect(Collectors.joining());
        assertThat(Saved.refusal(Saved.xlsx(names, SHEET))).contains("damaged");
        assertThat(Saved.read(Saved.zip(edited("xl/styles.xml", "dd", "[".repeat(500_000)))))
                .isEqualTo(TABLE);
        String[] sheets = Collections.nCopies(8, "<row/>".repeat(8000)).toArray(String[]::new);
        Limits small = Limits.of(limit -> limit == Limit.UPLOAD_BYTES ? Optional.of(50_000L) : Optional.empty());
        assertThat(Example.faultsOf(() -> Saved.read(Saved.xlsx("", sheets), null, List.of(), small))
                        .toString())
                .contains("once unpacked");
    }
}
