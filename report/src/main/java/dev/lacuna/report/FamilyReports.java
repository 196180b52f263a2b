package dev.lacuna.report;

import dev.lacuna.engine.family.Model;
import dev.lacuna.report.crossover.CrossoverPages;
import dev.lacuna.report.growth.GrowthReport;
import dev.lacuna.report.section.FamilyReport;
import dev.lacuna.report.skewt.SkewTReport;
import java.util.List;

/** The families that have parts of their own in a report. */
public final class FamilyReports {
    private static final List<FamilyReport> ALL = List.of(new SkewTReport(), new GrowthReport(), new CrossoverPages());

    private FamilyReports() {}

    /** The usual parts, for a family that has none of its own. */
    public static FamilyReport of(Model model) {
        for (FamilyReport report : ALL) {
            if (report.serves(model)) {
                return report;
            }
        }
        return any -> true;
    }
}
