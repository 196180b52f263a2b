package dev.lacuna.io.imputed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.FaultList;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Results;
import dev.lacuna.io.Example;
import dev.lacuna.io.imputed.ImputedData.Format;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.table.Rows;
import dev.lacuna.io.table.Tables;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImputedDataTest {
    private static final String FEW = "inference: {imputations: 5}\n";

    /** Without covariates the ANCOVA's estimate is a difference of means, which the rows must give. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {imputations: 7}                           | 7
            {imputations: {mcse: 0.03}}                | 0
            {method: approximate-bayes, imputations: 6} | 6
            {method: conditional-mean}                 | 1
            """)
    void theRowsAreTheDataSetsThatWereAnalysed(String inference, int sets) throws IOException {
        Intake intake = new Example()
                .data("events: {file: e.csv}")
                .events("ID,VISIT\nS11,Week 4\nS35,Week 12\nS37,Week 12\n")
                .plan("inference: " + inference + """

                        scenarios:
                          - {name: MAR, strategy: MAR}
                          - {name: Jump, strategy: J2R, delta: {amount: 2}}
                        """)
                .read();
        Results results = Example.run(intake);
        List<NamedCsvRecord> rows = rows(intake);

        int expected = sets > 0 ? sets : results.fit().imputations();
        assertThat(rows).hasSize(2 * expected * 30 * 3);
        assertThat(rows.stream().map(row -> row.getField("IMPNUM")).distinct()).hasSize(expected);
        assertThat(results.estimates())
                .filteredOn(row -> row.kind() == Estimate.Kind.MEAN)
                .hasSize(12)
                .allSatisfy(mean -> assertThat(rows.stream()
                                .filter(row -> row.getField("SCENARIO").equals(mean.scenario())
                                        && row.getField("VISIT").equals(mean.visit())
                                        && row.getField("ARM").equals(mean.arm()))
                                .collect(Collectors.averagingDouble(row -> number(row, "Y"))))
                        .isCloseTo(mean.estimate(), within(1e-10)));
    }

    /** CAMIS found R and SAS to differ on whether a gap is shifted, and the applied deltas hard to see. */
    @ParameterizedTest
    @CsvSource({"mar, Week 12, 0", "strategy, Week 12, 0", "mar, Week 4, 3", "strategy, Week 4, 3"})
    void aGapIsShiftedOnlyFromTheEventOnAndTheFileShowsIt(String gaps, String event, double delta) throws IOException {
        Intake intake = new Example()
                .set(6, "Y", "")
                .data("events: {file: e.csv}")
                .events("ID,VISIT\nS11," + event + "\nS35,Week 12\nS36,Week 12\n")
                .plan(FEW + """
                        scenarios:
                          - {name: Plain, strategy: J2R, gaps: %s}
                          - {name: Shifted, strategy: J2R, gaps: %s, delta: {amount: 3}}
                        """.formatted(gaps, gaps))
                .read();
        List<NamedCsvRecord> rows = rows(intake);

        NamedCsvRecord gap = row(rows, "Shifted", "S11", "Week 4");
        assertThat(gap.getField("IMPFL")).isEqualTo("Y");
        assertThat(number(gap, "DELTA")).isEqualTo(delta);
        assertThat(number(gap, "Y") - number(row(rows, "Plain", "S11", "Week 4"), "Y"))
                .isCloseTo(delta, within(1e-12));
        assertThat(row(rows, "Shifted", "S11", "Week 12").getFields()).endsWith("N", "0");
        assertThat(row(rows, "Shifted", "S35", "Week 12").getFields()).endsWith("Y", "3");
        assertThat(row(rows, "Shifted", "S36", "Week 12").getFields())
                .as("a dropout of the reference arm")
                .endsWith("Y", "0");
    }

    @Test
    void keepsTheTrialsNamesAndValuesButNoClashOrFormula() throws IOException {
        Intake intake = new Example()
                .set(2, "Y", "0.30000000000000004")
                .derive("delta", row -> row.get(3))
                .derive("DOSE", row -> Integer.toString(Math.floorMod(row.hashCode(), 7)))
                .set(2, "DOSE", "5")
                .data("categorical: [SITE], timeVarying: [DOSE]")
                .plan(FEW + "model: {covariates: [delta, SITE], commonCovariates: [DOSE]}\n"
                        + "scenarios: [{name: '=1+1, \"δ\"', strategy: MAR}]")
                .read();
        assertThat(new String(write(intake, Format.CSV), UTF_8)).startsWith("""
                SCENARIO,IMPNUM,ID,ARM,VISIT,delta_2,SITE,DOSE,Y,IMPFL,DELTA\r
                "'=1+1, ""δ""\",1,S10,Placebo,Week 2,20,007,5,0.30000000000000004,N,0\r
                """);
        assertThat(new String(write(intake, Format.JSON), UTF_8))
                .contains(
                        "\"records\":450,",
                        "[\"=1+1, \\\"δ\\\"\",1,\"S10\",\"Placebo\",\"Week 2\",20,\"007\",5,0.30000000000000004,\"N\",0],");
    }

    @Test
    void aCategoryIsWrittenAsItsLabel() throws IOException {
        var random = new Random(3);
        List<String> levels = List.of("none", "mild", "moderate", "severe");
        Intake intake = new Example()
                .derive("Y", row -> row.get(5).isEmpty() ? "" : levels.get(random.nextInt(4)))
                .set(2, "Y", "severe")
                .plan("""
                        inference: {imputations: 5, burnIn: 50, thin: 5, iterations: 200}
                        model: {family: ordinal, categories: [none, mild, [moderate, severe]]}
                        analysis: {response: {levels: [none]}}""")
                .read();
        List<NamedCsvRecord> rows = rows(intake);
        assertThat(rows.get(0).getField("Y")).isEqualTo("moderate+severe");
        assertThat(rows)
                .filteredOn(row -> row.getField("IMPFL").equals("Y"))
                .extracting(row -> row.getField("Y"))
                .containsOnly("none", "mild", "moderate+severe");
    }

    @Test
    void theTransportFileHoldsTheRowsOfTheCsv() throws IOException {
        Intake intake = new Example()
                .plan(FEW + "scenarios: [{name: δ, strategy: MAR, delta: {amount: -0.1}}]")
                .read();
        Source file = Source.of("imputed.xpt", write(intake, Format.XPT));
        try (Rows xpt = Tables.open(file, Limits.DEFAULT, new FaultList(file.name()))) {
            for (NamedCsvRecord row : rows(intake)) {
                assertThat(xpt.next()).isTrue();
                assertThat(IntStream.range(0, xpt.columns().size()).mapToObj(xpt::text))
                        .isEqualTo(row.getFields());
            }
            assertThat(xpt.next()).isFalse();
        }
    }

    @Test
    void transportNamesAreShortAndUniqueAndTheFullOnesAreLabels() throws IOException {
        Intake intake = new Example()
                .derive("BASELINE SCORE", row -> row.get(3))
                .derive("BASELINE", row -> row.get(4))
                .derive("2nd âge", row -> row.get(0).substring(1))
                .plan(FEW + "model: {covariates: [BASELINE SCORE, BASELINE, 2nd âge]}")
                .read();
        byte[] file = write(intake, Format.XPT);
        assertThat(file.length % 80).isZero();
        assertThat(new String(file, ISO_8859_1))
                .contains("BASELI_2BASELINE SCORE ", "BASELINECovariate ", "_2nd__ge2nd ");
    }

    @Test
    void transportRefusesWhatItWouldCutShort() {
        String name = "é".repeat(21);
        Intake intake = new Example()
                .derive(name, row -> row.get(3))
                .plan("model: {covariates: [" + name + "]}\nscenarios: [{strategy: MAR, name: " + "é".repeat(101)
                        + "}]")
                .read();
        List<Fault> faults = Example.faultsOf(() -> ImputedData.check(intake, Format.XPT));
        assertThat(faults).extracting(Fault::column).containsExactly("SCENARIO", name);
        assertThat(faults.get(0).message()).contains("202 bytes", "csv or json");
    }

    @Test
    void missingDrawsFailTheFile() {
        Intake intake = new Example().plan(FEW).read();
        ImputedData.Draws firstTaskOnly = (task, batches) -> {
            if (task == 0) {
                intake.study().sample(task, batches, () -> false);
            }
        };
        assertThatIOException()
                .isThrownBy(() -> ImputedData.write(intake, 5, Format.CSV, firstTaskOnly, new ByteArrayOutputStream()))
                .withMessageContaining("not 450");
    }

    private static byte[] write(Intake intake, Format format) throws IOException {
        var out = new ByteArrayOutputStream();
        ImputedData.Draws draws = (task, batches) -> intake.study().sample(task, batches, () -> false);
        ImputedData.write(intake, Example.run(intake).fit().imputations(), format, draws, out);
        return out.toByteArray();
    }

    private static List<NamedCsvRecord> rows(Intake intake) throws IOException {
        try (var csv = CsvReader.builder().ofNamedCsvRecord(new String(write(intake, Format.CSV), UTF_8))) {
            return csv.stream().toList();
        }
    }

    private static NamedCsvRecord row(List<NamedCsvRecord> rows, String scenario, String subject, String visit) {
        return rows.stream()
                .filter(row -> row.getFields().containsAll(List.of(scenario, subject, visit)))
                .findFirst()
                .orElseThrow();
    }

    private static double number(NamedCsvRecord row, String column) {
        return Double.parseDouble(row.getField(column));
    }
}
