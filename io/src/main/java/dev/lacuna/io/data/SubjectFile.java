package dev.lacuna.io.data;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.text.Words;
import dev.lacuna.io.table.Rows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The subject-level table: who is analysed, and whichever of the arm and the baseline covariates it has. */
public final class SubjectFile {
    private final Header header;
    private final ReadingNotes findings;
    private final SubjectColumn subjects;
    private final Map<Integer, CovariateColumn> covariates = new HashMap<>();
    private final List<SubjectLabels> supplied = new ArrayList<>();
    private @Nullable ArmColumn arms;
    private @Nullable SubjectLabels firstPeriodArms;

    private SubjectFile(Header header, Column subject, ReadingNotes findings) {
        this.header = header;
        this.findings = findings;
        this.subjects = new SubjectColumn(subject, findings);
    }

    /** Empty if it is in doubt who is analysed. */
    static Optional<SubjectFile> read(
            DataSpec spec,
            TableShape shape,
            DataSpec.Subjects table,
            List<String> covariates,
            Rows rows,
            ReadingNotes findings)
            throws IOException {
        var header = new Header(rows.columns(), findings.faults());
        Optional<Column> subject = header.claim(spec.subject(), "data.subject");
        var filter = new RowFilter(table.where(), "data.subjects.where", header);
        if (subject.isEmpty() || !filter.isComplete()) {
            return Optional.empty();
        }
        var population = new SubjectFile(header, subject.get(), findings);
        population.findColumns(spec, shape.hasArmForEachSubject() ? spec.arm() : null, covariates);
        return population.readRows(rows, subject.get(), filter) ? Optional.of(population) : Optional.empty();
    }

    /** The name of the arm's column, if the table of outcomes must have one. */
    static @Nullable String armOfRows(DataSpec spec, @Nullable SubjectFile population) {
        return population == null || population.arms == null ? spec.arm() : null;
    }

    /** Its subjects have the codes from 0. */
    SubjectColumn subjects() {
        return subjects;
    }

    boolean has(String column) {
        return header.has(column);
    }

    @Nullable
    ArmColumn arms() {
        return arms;
    }

    /** TRT01P, say, if the plan's arm is TRTP and this table has no such column. */
    @Nullable
    SubjectLabels firstPeriodArms() {
        return firstPeriodArms;
    }

    Optional<CovariateColumn> covariate(String name) {
        return header.find(name).map(column -> covariates.get(column.index()));
    }

    /** The columns that the analysis takes from this table. */
    List<SubjectLabels> supplied() {
        return supplied;
    }

    private void findColumns(DataSpec spec, @Nullable String arm, List<String> names) {
        if (arm != null && has(arm)) {
            header.claim(arm, "data.arm").ifPresent(column -> {
                arms = new ArmColumn(column, findings);
                supplied.add(new SubjectLabels(column));
            });
        } else if (arm != null && arm.matches("(?i)TRT[PA]N?")) {
            firstPeriodArms = header.find("TRT01" + arm.substring(3))
                    .map(SubjectLabels::new)
                    .orElse(null);
        }
        for (String name : names) {
            Column column = has(name) ? header.claim(name, "a covariate").orElse(null) : null;
            if (column != null && !lists(spec.timeVarying(), column) && !covariates.containsKey(column.index())) {
                boolean categorical = lists(spec.categorical(), column);
                covariates.put(column.index(), new CovariateColumn(column, categorical, false, findings));
                supplied.add(new SubjectLabels(column));
            }
        }
    }

    private boolean lists(List<String> names, Column column) {
        return names.stream().anyMatch(name -> header.find(name).equals(Optional.of(column)));
    }

    private boolean readRows(Rows rows, Column column, RowFilter filter) throws IOException {
        var firstRows = new ArrayList<Integer>();
        boolean anyRow = false;
        while (rows.next()) {
            anyRow = true;
            if (!filter.keeps(rows)) {
                subjects.passOver(rows);
                continue;
            }
            int subject = subjects.read(rows);
            if (subject == firstRows.size()) {
                firstRows.add(rows.row());
                readSubject(rows, subject);
            } else if (subject >= 0) {
                String id = subjects.id(subject);
                String message = "Subject " + Words.quote(id) + " has rows " + firstRows.get(subject) + " and "
                        + rows.row() + ", but the table of subjects may have only one for each.";
                findings.faults()
                        .add(
                                "repeated subjects",
                                column.fault(message, rows.row()).forSubject(id));
            }
        }
        if (firstRows.isEmpty()) {
            findings.faults().add(Fault.of(filter.whyNone(anyRow)));
            return false;
        }
        filter.warnOfNearMisses(findings);
        findings.warnOf(rows);
        return true;
    }

    private void readSubject(Rows rows, int subject) {
        if (arms != null) {
            arms.read(rows, subject, subjects.id(subject));
        }
        if (firstPeriodArms != null) {
            firstPeriodArms.read(rows);
        }
        for (CovariateColumn covariate : covariates.values()) {
            covariate.read(rows, subject, true);
        }
        for (SubjectLabels labels : supplied) {
            labels.read(rows);
        }
    }
}
