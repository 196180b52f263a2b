package dev.lacuna.formats.data;

import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.formats.table.Rows;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Every covariate that a plan names. */
final class Covariates {
    private final Findings findings;
    private final Map<Integer, CovariateColumn> columns = new LinkedHashMap<>();
    private final List<String> refused = new ArrayList<>();

    Covariates(List<String> names, List<String> categorical, Header header, Findings findings) {
        this.findings = findings;
        var factors = new HashSet<Integer>();
        for (String name : categorical) {
            // A covariate that is not there is reported once, below.
            Optional<Column> column =
                    names.contains(name) ? header.find(name) : header.require(name, "data.categorical");
            column.ifPresent(found -> factors.add(found.index()));
        }
        for (String name : names) {
            Column column = header.claim(name, "a covariate").orElse(null);
            if (column == null) {
                refused.add(name);
            } else if (!columns.containsKey(column.index())) {
                columns.put(column.index(), new CovariateColumn(column, factors.contains(column.index()), findings));
            }
        }
    }

    void read(Rows rows, int subject, boolean hasOutcome) {
        for (CovariateColumn column : columns.values()) {
            column.read(rows, subject, hasOutcome);
        }
    }

    /** Takes the subjects' ids and codes, in the trial's order. */
    List<Covariate> finish(List<String> ids, int[] subjects) {
        var covariates = new ArrayList<Covariate>();
        for (CovariateColumn column : columns.values()) {
            covariates.add(column.finish(ids, subjects));
        }
        for (String name : refused) {
            covariates.add(CovariateColumn.standIn(name, subjects.length, findings));
        }
        return covariates;
    }
}
