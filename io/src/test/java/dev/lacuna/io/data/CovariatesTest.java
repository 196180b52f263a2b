package dev.lacuna.io.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.io.Example;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.intake.IntakeCodec;
import dev.lacuna.io.text.Faults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CovariatesTest {
    private static final String WITH_SITE = "model: {covariates: [site]}";

    @Test
    void codesStayTextWhenDeclared() {
        Intake intake =
                new Example().plan(WITH_SITE).data("categorical: [Site]").read();
        var site = (Covariate.Factor) intake.trial().covariates().get(0);
        assertThat(site.name()).isEqualTo("SITE");
        assertThat(site.levels()).containsExactly("006", "007", "008");
        assertThat(site.codes()).startsWith(1, 2, 0);
        assertThat(intake.warnings()).isEmpty();
        assertThat(new Example().plan(WITH_SITE).read().warnings().get(0).message())
                .contains("leading zeros");
    }

    @Test
    void levelsThatAreNumbersSortByValue() {
        var example = new Example()
                .derive("SITE", row -> row.get(4).equals("006") ? "10" : "9.0")
                .plan(WITH_SITE)
                .data("categorical: SITE");
        assertThat(((Covariate.Factor) example.read().trial().covariates().get(0)).levels())
                .containsExactly("9", "10");
    }

    @Test
    void aBlankBaselineIsRefusedAndItsSubjectNamed() {
        assertThat(new Example().set(3, "BASE", "").fault())
                .extracting(Fault::row, Fault::column, Fault::subject)
                .containsExactly(3, "BASE", "S10");
        assertThat(new Example().add("S99,Week 2,Drug,NA,006,").fault().message())
                .contains("BASE of subject 'S99' is missing");
        assertThat(new Example().derive("BASE", row -> "").fault().message()).contains("every subject");
    }

    @Test
    void aRowWithNoOutcomeNeedsNoBaseline() {
        Trial trial = new Example()
                .set(2, "BASE", "")
                .set(2, "Y", "")
                .set(4, "BASE", "2e1")
                .read()
                .trial();
        assertThat(((Covariate.Numeric) trial.covariates().get(0)).values()[0]).isEqualTo(20);
    }

    @Test
    void aChangingBaselineIsRefused() {
        assertThat(new Example().set(4, "BASE", "21").fault().message())
                .contains("'20' in row 2 and '21' in row 4", "data.timeVarying");
    }

    private static Example varying() {
        return new Example()
                .derive("DOSE", row -> row.get(4).equals("007") && !row.get(1).equals("Week 2") ? "off" : "on")
                .data("timeVarying: dose")
                .plan("model: {commonCovariates: [DOSE]}");
    }

    @Test
    void aVaryingCovariateHasTheSameLevelsAtEveryVisit() {
        Intake intake =
                IntakeCodec.decode(IntakeCodec.encode(varying().shuffled().read()));
        var dose = (Covariate.Varying) intake.trial().covariates().get(0);
        var first = (Covariate.Factor) dose.byVisit().get(0);
        assertThat(first.levels()).containsExactly("off", "on");
        assertThat(first.codes()).containsOnly(1);
        assertThat(((Covariate.Factor) dose.byVisit().get(2)).codes()).startsWith(0, 1, 1, 0);
        assertThat(intake.dataSha256())
                .isEqualTo(varying().read().dataSha256())
                .isNotEqualTo(varying().set(4, "DOSE", "on").read().dataSha256());
    }

    @Test
    void aVaryingCovariateIsNeededEvenWithoutAnOutcome() {
        var example = varying().set(3, "Y", "").set(3, "DOSE", "").add("S99,Week 2,Drug,20,006,1,on");
        assertThat(example.faults())
                .extracting(fault -> fault.subject() + " " + fault.row())
                .containsExactly("S99 null", "S99 null", "S10 3");
    }

    @ParameterizedTest
    @CsvSource({"2,n/a", "3,<5", "2,Inf", "4,1e999"})
    void textAmongNumbersDoesNotMakeAFactor(int row, String text) {
        Fault fault = new Example().set(row, "BASE", text).fault();
        assertThat(fault.message()).contains("'" + text + "', which is not a finite number");
        assertThat(fault.row()).isEqualTo(row);
    }

    @Test
    void numbersInAnotherStyleDoNotMakeAFactor() {
        assertThat(new Example()
                        .derive("BASE", row -> "\"" + row.get(3) + ",5\"")
                        .faults()
                        .get(0)
                        .message())
                .contains("'20,5'");
        assertThat(new Example()
                        .derive("BASE", row -> row.get(0).substring(1) + " kg")
                        .fault()
                        .message())
                .contains("'10 kg'");
    }

    @Test
    void aVaryingColumnThatNoModelUsesIsPointedOut() {
        Intake intake = new Example()
                .data("timeVarying: SITE")
                .plan("inference: {method: likelihood}")
                .read();
        assertThat(intake.warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("SITE", "not used"));
    }

    @Test
    void anInteractionWithTheArmIsRefused() {
        assertThat(new Example()
                        .plan("model: {covariates: [BASE, BASE*ARM]}")
                        .fault()
                        .message())
                .contains("no column 'BASE*ARM'");
    }

    @Test
    void everyMissingColumnIsNamedAtOnce() {
        var example = new Example()
                .derive("AGE", row -> row.get(0).substring(1))
                .plan("model: {covariates: [BSAE, AGE, SITE, SEX]}");
        assertThat(Faults.render(example.faults())).isEqualTo("""
                trial.csv: There is no column 'BSAE' (a covariate). Did you mean 'BASE'?
                trial.csv: There is no column 'SEX' (a covariate). The columns are 'ID', 'VISIT', 'ARM', 'BASE', 'SITE', 'Y' and 'AGE'.
                """);
    }

    @Test
    void aColumnMustBeUnambiguousAndHaveOneRole() {
        var example = new Example().derive("base", row -> "1");
        assertThat(example.read().trial().covariates().get(0).name()).isEqualTo("BASE");
        assertThat(example.plan("model: {covariates: [Base]}").fault().message())
                .contains("2 columns named 'Base'");
        assertThat(example.plan("model: {covariates: [y]}").fault().message())
                .contains("both data.outcome and a covariate");
    }
}
