package dev.lacuna.validation.trials;

import static dev.lacuna.validation.trials.RepeatedTrials.percent;

import dev.lacuna.engine.simulate.Performance;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.markup.Table;
import dev.lacuna.validation.evidence.Check;
import dev.lacuna.validation.trials.RepeatedTrials.Cell;
import java.util.List;

/** The report's account of the repeated trials. */
final class TrialsSection {
    private TrialsSection() {}

    static void write(Page page, RepeatedTrials study) {
        page.paragraph(Numbers.count(study.trials) + " trials were simulated with no effect, and as many with one. "
                + TrialDesign.DESCRIPTION + " Under jump to reference (J2R) dropouts truly lose that effect, so its"
                + " estimand is smaller. Rubin's rules pool " + TriedPlan.IMPUTATIONS + " Bayesian imputations, and the"
                + " jackknife goes with conditional mean imputation. Tests are two-sided at 5%.");
        page.paragraph("The bounds follow from the count of trials alone. Type I error must be within "
                + Numbers.exact(RepeatedTrials.REACH) + " Monte Carlo errors of 5%, and coverage of 95%: that is "
                + Numbers.fixed(100 * study.reach(), 2) + " points. Bias must be within as many of 0, and every trial"
                + " must give a result. J2R with Rubin's rules is expected to err on the safe side: it may reject less"
                + " and cover more, and its standard error must be clearly above the actual one.");
        var table = new Table(List.of(
                "Analysis", "Truth", "Bias", "Actual SE", "Reported SE", "Rejects", "Covers", "Failed", "Check"));
        for (TrialDesign design : TrialDesign.values()) {
            table.group(design.title);
            for (TriedPlan analysis : TriedPlan.values()) {
                Cell cell = study.cell(design, analysis);
                Performance found = cell.performance();
                table.add(List.of(
                        analysis.title,
                        Numbers.fixed(cell.truth().value(), 3),
                        Numbers.fixed(found.bias().value(), 3) + " ("
                                + Numbers.fixed(found.bias().mcse(), 3) + ")",
                        Numbers.fixed(found.empiricalSe().value(), 3),
                        Numbers.fixed(found.modelSe().value(), 3),
                        percent(found.rejection().value()),
                        percent(found.coverage().value()),
                        Numbers.count(cell.failed()),
                        Check.verdict(study.checks(cell).stream().allMatch(Check::holds))));
            }
        }
        page.table("Performance in repeated trials", table);
        page.note("The actual SE is the SD of the estimates, and the reported SE the root of their mean variance. A"
                + " bias has its Monte Carlo error in brackets. The share that rejects is the type I error with no"
                + " effect, and the power with one.");
        explain(page, study);
    }

    private static void explain(Page page, RepeatedTrials study) {
        Cell rubin = study.cell(TrialDesign.NO_EFFECT, TriedPlan.J2R_RUBIN);
        Cell mar = study.cell(TrialDesign.NO_EFFECT, TriedPlan.MAR_RUBIN);
        page.markup().element("h3", "Why Rubin's rules are conservative under J2R");
        page.paragraph("With no effect, Rubin's standard error under J2R was " + Numbers.fixed(rubin.seRatio(), 2)
                + " times the actual one, and the type I error " + rejects(rubin) + ". With an effect, the power was "
                + rejects(study.cell(TrialDesign.EFFECT, TriedPlan.J2R_RUBIN)) + ", against "
                + rejects(study.cell(TrialDesign.EFFECT, TriedPlan.J2R_JACKKNIFE))
                + " with the jackknife, although the two estimate the same thing.");
        page.paragraph("This is no fault of the program. J2R fills in the drug arm's dropouts from the placebo arm, so"
                + " a placebo mean that is high by chance raises both arms, and partly cancels from their difference."
                + " The estimate therefore varies less as more subjects drop out. The ANCOVA does not know this: it"
                + " treats each completed trial as two independent samples, and Rubin's rules add the variance between"
                + " imputations on top. Imputation and analysis assume different things, or are uncongenial, and the"
                + " variance comes out too large (Seaman, White and Leacy 2014).");
        page.paragraph(
                "Rubin's variance has a meaning of its own. It is information-anchored: missing values cost about"
                        + " as much as they do under MAR (Cro, Carpenter and Kenward 2019). Here its standard error was "
                        + Numbers.fixed(rubin.performance().modelSe().value(), 2) + " under J2R and "
                        + Numbers.fixed(mar.performance().modelSe().value(), 2) + " under MAR. That suits a sensitivity"
                        + " analysis, which should not gain precision from an assumption. The jackknife gives the variance in"
                        + " repeated trials, and so the stated type I error and more power, but only by relying on J2R being"
                        + " true (Wolbers and others 2022; Bartlett 2023). A trial's protocol should say which it uses.");
    }

    private static String rejects(Cell cell) {
        return percent(cell.performance().rejection().value());
    }
}
