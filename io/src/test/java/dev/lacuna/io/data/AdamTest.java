package dev.lacuna.io.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.io.Example;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.intake.IntakeCodec;
import dev.lacuna.io.source.Uploads;
import dev.lacuna.io.text.Faults;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The table of subjects, derived rows and wide tables. */
class AdamTest {
    private final Example example = new Example()
            .data("subjects: {where: {ITTFL: Y}}, categorical: [region]")
            .plan("model: {covariates: [AGE, REGION]}");

    /** S10 is outside the population, S39 is not listed, and S09 has no row in the data. */
    private static String adsl(String arm) {
        var text = new StringBuilder("ID," + arm + ",AGE,REGION,ITTFL\n");
        for (int subject = 38; subject >= 9; subject--) {
            text.append((subject == 9 ? "S0" : "S") + subject + (subject % 2 == 0 ? ",Placebo," : ",Drug,")
                    + (subject + 30) + "," + subject % 3 + (subject == 10 ? ",N\n" : ",Y\n"));
        }
        return text.toString();
    }

    private Intake read(String dataKeys, String csv, String adsl) {
        String plan = "version: 1\ndata: {subject: ID, reference: Placebo, " + dataKeys + "}";
        var uploads =
                new Uploads(Example.source("t.csv", csv), null, adsl == null ? null : Example.source("s.csv", adsl));
        return Intake.read(Example.source("plan.yaml", plan), spec -> uploads, Limits.DEFAULT);
    }

    private String refusal(String dataKeys, String csv, String adsl) {
        return Faults.render(Example.faultsOf(() -> read(dataKeys, csv, adsl)));
    }

    @Test
    void thePopulationSaysWhoIsAnalysedAndGivesCovariates() {
        Intake intake = example.subjects(adsl("ARM")).read();
        Trial trial = intake.trial();
        assertThat(trial.subjects()).hasSize(29).startsWith("S09", "S11").endsWith("S38");
        assertThat(trial.grid().values()[0]).containsOnly(Double.NaN);
        assertThat(trial.grid().values()[1])
                .isEqualTo(new Example().read().trial().grid().values()[1]);
        assertThat(trial.arms().ofSubject()).startsWith(1, 1, 0);
        assertThat(((Covariate.Numeric) trial.covariates().get(0)).values()).startsWith(39, 41, 42);
        assertThat(((Covariate.Factor) trial.covariates().get(1)).codes()).startsWith(0, 2, 0);
        assertThat(intake.warnings().toString()).contains("6 rows of 2 subjects, 'S10' and 'S39'", "1 subject, 'S09'");
        assertThat(IntakeCodec.decode(IntakeCodec.encode(intake)).data()).isEqualTo(intake.data());
    }

    @Test
    void theArmMayBeOnlyInTheTableOfSubjectsOrUnderItsFirstPeriodName() {
        String keys = "visit: VISIT, outcome: Y, subjects: {}, arm: ";
        String csv = example.csv().replace("ARM", "TRTP");
        Intake supplied = read(keys + "TRT01P", csv, adsl("TRT01P"));
        Intake completed = read(keys + "TRTP", csv, adsl("TRT01P"));
        assertThat(supplied.trial().arms().ofSubject()).startsWith(1, 0, 1);
        assertThat(completed.trial().arms().ofSubject())
                .isEqualTo(supplied.trial().arms().ofSubject());
        assertThat(completed.warnings().toString()).contains("the arm is TRT01P");
        assertThat(refusal(keys + "TRTP", csv, adsl("TRT01P").replace("S11,Drug", "S11,Placebo")))
                .contains("'S09' is in the population, but has no row to give TRTP");
    }

    @Test
    void faultsNameTheirOwnFile() {
        String adsl = adsl("ARM").replace("S37,Drug,67", "S37,Placebo,") + "S38,Placebo,68,2,Y\n";
        assertThat(Faults.render(example.subjects(adsl)
                        .plan("model: {covariates: [AGE, BASE]}")
                        .faults()))
                .contains("adsl.csv:3: The baseline covariate AGE", "adsl.csv:32: Subject 'S38' has rows 2 and 32")
                .contains("trial.csv:83: ARM of subject 'S37' is 'Drug' here, but 'Placebo'")
                .contains("'S09' is in the population, but has no row to give BASE");
    }

    @Test
    void refusesTablesThatDoNotMeet() {
        assertThat(example.subjects(adsl("ARM").replace("S11", "s11")).fault().message())
                .contains("'S11' and 's11'");
        assertThat(example.subjects(adsl("ARM").replace("\nS", "\nP")).fault().message())
                .contains("No row is of a subject");
        assertThat(new Example().data("subjects: {}").fault().message()).contains("no file of subjects");
        assertThat(new Example().subjects("ID").fault().message()).contains("no data.subjects");
    }

    @Test
    void warnsOfCarriedForwardRowsThatAreAnalysed() {
        var carried =
                new Example().derive("DTYPE", row -> "").set(4, "DTYPE", "LOCF").set(91, "DTYPE", "WOCF");
        assertThat(carried.read().warnings().toString()).contains("1 row whose DTYPE is 'LOCF'.");
        assertThat(carried.data("where: {DTYPE: null}").read().warnings()).isEmpty();
    }

    @Test
    void aRowInNoWindowIsLeftOutOnceTheVisitsAreListed() {
        var listed = new Example().add("S10,,Placebo,20,007,3").data("visits: [Week 2, Week 4, Week 12]");
        assertThat(listed.read().dataSha256()).isEqualTo(new Example().read().dataSha256());
        assertThat(listed.read().warnings().toString()).contains("VISIT is missing: 1 row");
    }

    @Test
    void aWideTableIsTheSameTrial() {
        String csv = example.csv()
                .replaceAll("\n(S..),Week 2,(\\w+),\\d+,\\d+,", "\n$1,$2,")
                .replaceAll("\nS..,Week \\d+,\\w+,\\d+,\\d+,", ",")
                .replaceFirst(".*", "ID,ARM,Y2,Y4,Y12");
        String keys = "arm: ARM, wide: {Week 2: Y2, Week 4: y4, Week 12: Y12}";
        Intake wide = read(keys, csv, null);
        assertThat(wide.trial().visits()).containsExactly("Week 2", "Week 4", "Week 12");
        assertThat(Arrays.deepToString(wide.trial().grid().values()))
                .isEqualTo(
                        Arrays.deepToString(new Example().read().trial().grid().values()));
        assertThat(IntakeCodec.decode(IntakeCodec.encode(wide)).data()).isEqualTo(wide.data());

        assertThat(read(keys + ", visits: [Week 4]", csv, null).trial().grid().values()[0])
                .containsExactly(wide.trial().grid().values()[0][1]);
        assertThat(refusal(keys, csv + "S40,Drug,1,x,2", null)).startsWith("t.csv:32: Y4 of subject 'S40' is 'x'");
        assertThat(refusal(keys + ", outcome: Y, visits: [3]", csv, null))
                .contains("cannot go with", "data.wide does not");
        assertThat(refusal("arm: ARM, wide: {1: Y2, 2: Y2}", csv, null)).contains("cannot be both");
    }
}
