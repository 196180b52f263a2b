package dev.lacuna.io.draft;

import dev.lacuna.engine.text.Decimals;
import dev.lacuna.io.data.VisitLabel;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** What the rows at one visit of a long table show. */
final class VisitRows {
    private final String label;
    private final VisitLabel parsed;

    /** By watched subject. */
    private final double[] values = new double[Watched.MOST];

    private final DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics days = new DoubleSummaryStatistics();
    private int outcomes;
    private boolean isAllZero = true;
    private boolean lacksBaseline;

    VisitRows(String label) {
        this.label = label;
        parsed = VisitLabel.of(label);
        Arrays.fill(values, Double.NaN);
    }

    /** @param subject -1 if it is not watched */
    void addOutcome(int subject, double value) {
        outcomes++;
        isAllZero &= value == 0;
        if (subject >= 0) {
            values[subject] = value;
        }
    }

    /** Takes a row's number in the companion column and its day of the study, either of which may be NaN. */
    void addRow(double number, double day, boolean hasBaseline) {
        if (!Double.isNaN(number)) {
            numbers.accept(number);
        }
        if (!Double.isNaN(day)) {
            days.accept(day);
        }
        lacksBaseline |= !hasBaseline;
    }

    String label() {
        return label;
    }

    double value(int subject) {
        return values[subject];
    }

    int outcomes() {
        return outcomes;
    }

    boolean isAllZero() {
        return isAllZero;
    }

    boolean lacksBaseline() {
        return lacksBaseline;
    }

    /** Below 0 if this visit is the earlier, above 0 if it is the later, and 0 if nothing says. */
    int compare(VisitRows other) {
        int byLabels = parsed.compare(other.parsed);
        if (Decimals.isNumber(label) && Decimals.isNumber(other.label)) {
            return byLabels;
        }
        int byCompanion = compare(numbers, other.numbers);
        return byCompanion != 0 ? byCompanion : byLabels != 0 ? byLabels : compare(days, other.days);
    }

    /** Only ranges that do not overlap are in an order. */
    private static int compare(DoubleSummaryStatistics first, DoubleSummaryStatistics second) {
        if (first.getCount() == 0 || second.getCount() == 0) {
            return 0;
        }
        return first.getMax() < second.getMin() ? -1 : second.getMax() < first.getMin() ? 1 : 0;
    }
}
