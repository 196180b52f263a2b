package dev.lacuna.report.section;

import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.markup.Table;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** How many subjects of each arm are in each of some sets. Arms that do not fit across the page go on in another table. */
public final class SubjectTable {
    private static final int MOST_ARMS_ACROSS = 6;

    private final Arms arms;
    private final int[] sizes;
    private final List<Table> parts = new ArrayList<>();

    SubjectTable(String heading, Arms arms) {
        this.arms = arms;
        var everyone = new BitSet();
        everyone.set(0, arms.ofSubject().length);
        sizes = counts(everyone);
        var headings = new ArrayList<String>();
        for (int arm = 0; arm < arms.count(); arm++) {
            headings.add(arms.levels().get(arm) + " (N\u00a0=\u00a0" + Numbers.count(sizes[arm]) + ")");
        }
        for (int part = 0; part * MOST_ARMS_ACROSS < arms.count(); part++) {
            parts.add(new Table(row(heading, headings, part)));
        }
    }

    void group(String title) {
        for (Table part : parts) {
            part.group(title);
        }
    }

    void add(String label, BitSet subjects) {
        int[] counts = counts(subjects);
        var cells = new ArrayList<String>();
        for (int arm = 0; arm < counts.length; arm++) {
            cells.add(
                    counts[arm] == 0
                            ? "0"
                            : Numbers.count(counts[arm]) + " (" + Numbers.fixed(100.0 * counts[arm] / sizes[arm], 1)
                                    + "%)");
        }
        for (int part = 0; part < parts.size(); part++) {
            parts.get(part).add(row(label, cells, part));
        }
    }

    /** The percentage of each arm that is in the set. */
    double[] percentages(BitSet subjects) {
        int[] counts = counts(subjects);
        var percentages = new double[counts.length];
        for (int arm = 0; arm < counts.length; arm++) {
            percentages[arm] = 100.0 * counts[arm] / sizes[arm];
        }
        return percentages;
    }

    void write(Page page, String title) {
        for (int part = 0; part < parts.size(); part++) {
            page.table(part == 0 ? title : title + ", continued", parts.get(part));
        }
    }

    private int[] counts(BitSet subjects) {
        var counts = new int[arms.count()];
        for (int subject = subjects.nextSetBit(0); subject >= 0; subject = subjects.nextSetBit(subject + 1)) {
            counts[arms.ofSubject()[subject]]++;
        }
        return counts;
    }

    private static List<String> row(String label, List<String> byArm, int part) {
        var row = new ArrayList<>(List.of(label));
        row.addAll(byArm.subList(part * MOST_ARMS_ACROSS, Math.min(byArm.size(), (part + 1) * MOST_ARMS_ACROSS)));
        return row;
    }
}
