package dev.lacuna.simulation;

import dev.lacuna.engine.simulate.Measure;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.simulation.design.StudyDesign;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The words and rounded figures that the terminal and the page share. */
final class Summary {
    static final List<String> TEST_HEADER = List.of("Test", "Subjects", "Rejects %", "With no effect %");

    private Summary() {}

    static String size(StudyDesign design, Characteristics found) {
        String dropout = found.dropout().stream()
                .map(arm -> Numbers.fixed(100 * arm.share().value(), 0) + "%"
                        + (found.dropout().size() == 1 ? "" : " (" + arm.arm() + ")"))
                .collect(Collectors.joining(", "));
        return Numbers.count(design.replicates()) + " trials of each size. Dropout: " + dropout + ".";
    }

    /** By name, and then size. */
    static List<List<String>> tests(Characteristics found) {
        return found.tests().stream()
                .sorted(Comparator.comparing(Characteristics.Test::name))
                .map(test -> List.of(
                        test.name(),
                        Numbers.count(test.subjects()),
                        percent(test.rejection()),
                        percent(test.rejectionUnderNull())))
                .toList();
    }

    static String percent(Measure share) {
        return withError(share, 100, 1);
    }

    static String withError(Measure measure, double scale, int decimals) {
        String error = Numbers.fixed(scale * measure.mcse(), decimals);
        return Numbers.fixed(scale * measure.value(), decimals) + (error.isEmpty() ? "" : " (" + error + ")");
    }

    /** What the figures leave out, or should be read with. */
    static List<String> warnings(StudyDesign design, Characteristics found) {
        var warnings = new ArrayList<String>();
        for (Characteristics.Count count : found.counts()) {
            if (count.failed() > 0) {
                warnings.add(which(count) + ", " + Numbers.count(count.failed()) + " of "
                        + Numbers.count(design.replicates())
                        + " trials were refused or could not be fitted. The figures are over the other "
                        + Numbers.count(count.analysed()) + ".");
            }
            if (count.unconverged() > 0) {
                warnings.add(which(count) + ", " + Numbers.count(count.unconverged())
                        + " analyses warned about convergence. They are in the figures.");
            }
        }
        if (design.plan().data().arm() == null
                && !design.plan().plan().covariateNames().isEmpty()) {
            warnings.add(
                    "The mean is estimated at each trial's own covariates, so its interval covers the population's mean less often than its level says.");
        }
        return warnings;
    }

    static String which(Characteristics.Count count) {
        return "With " + Numbers.count(count.subjects()) + " subjects"
                + (count.underNull() ? " and no effect of treatment" : "");
    }
}
