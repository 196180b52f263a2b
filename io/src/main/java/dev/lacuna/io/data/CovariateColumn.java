package dev.lacuna.io.data;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.text.Decimals;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.engine.text.Words;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.io.table.Rows;
import dev.lacuna.io.text.NumberText;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A covariate, as numbers or as a factor. It has one value for each subject, or for each row if it varies with time. */
final class CovariateColumn {
    /** More undeclared levels than this, with under two subjects to a level, are taken for measurements with units. */
    private static final int FEW_LEVELS = 10;

    private final Column column;
    private final boolean categorical;
    private final boolean varying;
    private final ReadingNotes findings;
    private final BaselineCells cells;

    CovariateColumn(Column column, boolean categorical, boolean varying, ReadingNotes findings) {
        this.column = column;
        this.categorical = categorical;
        this.varying = varying;
        this.findings = findings;
        this.cells = new BaselineCells(column, categorical, findings.limits().get(Limit.DESIGN_COLUMNS));
    }

    /** What takes the place of a covariate that was refused as a whole. */
    static Covariate standIn(String name, int subjects, ReadingNotes findings) {
        double[] values = new double[subjects];
        Arrays.setAll(values, i -> findings.standIn());
        return new Covariate.Numeric(name, values);
    }

    void read(Rows rows, int subject, boolean hasOutcome) {
        cells.read(rows, subject, hasOutcome);
    }

    /** Takes the subjects' ids and codes, in the trial's order. */
    Covariate finish(List<String> ids, int[] subjects) {
        int known = 0;
        int likeNumbers = 0;
        for (int subject : subjects) {
            BaselineCells.Cell first = cells.first(subject);
            if (first != null) {
                known++;
                likeNumbers += !Double.isNaN(first.number()) || isNumberInAnotherStyle(first.label()) ? 1 : 0;
            }
        }
        if (known == 0) {
            return refuse("is missing for every subject.", subjects.length);
        }
        boolean numeric = !categorical && 2 * likeNumbers >= known;
        for (int i = 0; i < subjects.length; i++) {
            check(subjects[i], ids.get(i), numeric);
        }
        return numeric ? numeric(subjects) : factor(subjects);
    }

    private void check(int subject, String id, boolean numeric) {
        BaselineCells.Cell first = cells.first(subject);
        BaselineCells.Cell change = cells.change(subject);
        if (cells.blankRow(subject) != 0) {
            refuse(
                    "missing values of ",
                    id,
                    "is missing. Fill it in, or take the subject out of the data.",
                    cells.blankRow(subject));
        } else if (first == null) {
            String message = "Subject " + Words.quote(id) + " is in the population, but has no row to give "
                    + column.name() + ". Put it in the table of subjects, or narrow data.subjects.where.";
            findings.faults()
                    .add(
                            "missing values of " + column.name(),
                            Fault.of(message).inColumn(column.name()).forSubject(id));
        }
        if (first == null) {
            return;
        }
        BaselineCells.Cell text = Double.isNaN(first.number()) ? first : change;
        if (numeric && text != null && Double.isNaN(text.number())) {
            refuse(
                    "text in ",
                    id,
                    "is " + Words.quote(text.label())
                            + ", which is not a finite number. If the column holds levels, list it in data.categorical.",
                    text.row());
        } else if (change != null) {
            refuse(
                    "changing values of ",
                    id,
                    "changes: it is " + Words.quote(first.label()) + " in row " + first.row() + " and "
                            + Words.quote(change.label()) + " in row " + change.row()
                            + ". If it is meant to, list it in data.timeVarying.",
                    change.row());
        }
    }

    private Covariate numeric(int[] subjects) {
        if (cells.hasZeroPadding()) {
            findings.warn(
                    "The covariate " + column.name() + " is taken as a number, though some values have leading zeros."
                            + " If they are codes, list it in data.categorical.");
        }
        double[] values = new double[subjects.length];
        for (int i = 0; i < subjects.length; i++) {
            BaselineCells.Cell first = cells.first(subjects[i]);
            values[i] = first == null || Double.isNaN(first.number()) ? findings.standIn() : first.number();
        }
        return new Covariate.Numeric(column.name(), values);
    }

    private Covariate factor(int[] subjects) {
        Dictionary labels = cells.labels();
        Optional<Fault> beyond = findings.limits().check(Limit.DESIGN_COLUMNS, labels.size());
        if (beyond.isPresent()) {
            return refuse("has too many levels. " + beyond.get().message(), subjects.length);
        }
        List<String> levels = Labels.sorted(labels.labels());
        if (!categorical && levels.size() > FEW_LEVELS && 2 * levels.size() > subjects.length) {
            return refuse(
                    "holds " + levels.size() + " different texts, such as " + Words.quote(levels.get(0))
                            + ". Make them plain numbers or, if they are levels, list it in data.categorical.",
                    subjects.length);
        }
        for (List<String> group : Labels.lookAlikes(levels)) {
            findings.warn(Words.list(group) + " are taken as different levels of " + column.name()
                    + ", though they differ only in letter case, spaces or zeros.");
        }
        findings.warnOfMissingMarks(column, levels);
        int[] positions = labels.positions(levels);
        int[] codes = new int[subjects.length];
        for (int i = 0; i < subjects.length; i++) {
            BaselineCells.Cell first = cells.first(subjects[i]);
            codes[i] = first == null ? 0 : positions[labels.find(first.label())];
        }
        return new Covariate.Factor(column.name(), levels, codes);
    }

    /** Such as 12,5 or 1 200 or 45%: meant as a number, so it must not quietly make the column a factor. */
    private static boolean isNumberInAnotherStyle(String label) {
        var plain = new StringBuilder();
        for (int at = 0; at < label.length(); at++) {
            char c = label.charAt(at);
            if (",.'%()".indexOf(c) < 0 && !Labels.isSpace(c) && Character.getType(c) != Character.CURRENCY_SYMBOL) {
                plain.append(c);
            }
        }
        return Decimals.isNumber(NumberText.withPlainMinus(plain.toString()));
    }

    private void refuse(String kind, String id, String predicate, int row) {
        String message = "The " + (varying ? "time-varying" : "baseline") + " covariate " + column.name()
                + " of subject " + Words.quote(id) + " " + predicate;
        findings.faults().add(kind + column.name(), column.fault(message, row).forSubject(id));
    }

    private Covariate refuse(String predicate, int subjects) {
        findings.faults()
                .add(Fault.of("The covariate " + column.name() + " " + predicate)
                        .inColumn(column.name()));
        return standIn(column.name(), subjects, findings);
    }
}
