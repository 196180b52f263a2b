package dev.lacuna.io.data;

import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.io.table.Rows;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Every covariate that a plan names. */
public final class Covariates {
    private final ReadingNotes findings;
    private final Map<Integer, CovariateColumn> columns = new LinkedHashMap<>();
    private final Map<Integer, VaryingColumn> varyingColumns = new LinkedHashMap<>();

    /** Those of this table and of the table of subjects, in the plan's order. */
    private final Set<CovariateColumn> baseline = new LinkedHashSet<>();

    private final List<String> refused = new ArrayList<>();

    Covariates(
            List<String> names, DataSpec spec, Header header, @Nullable SubjectFile population, ReadingNotes findings) {
        this.findings = findings;
        var categorical = new ArrayList<String>();
        for (String name : spec.categorical()) {
            if (header.has(name) || population == null || !population.has(name)) {
                categorical.add(name);
            }
        }
        Set<Integer> factors = declared(categorical, "data.categorical", names, header);
        Set<Integer> varying = declared(spec.timeVarying(), "data.timeVarying", names, header);
        for (String name : names) {
            Optional<CovariateColumn> supplied = population == null ? Optional.empty() : population.covariate(name);
            if (supplied.isPresent()) {
                baseline.add(supplied.get());
                continue;
            }
            Column column = header.claim(name, "a covariate").orElse(null);
            if (column == null) {
                refused.add(name);
            } else if (varying.contains(column.index())) {
                varyingColumns.putIfAbsent(
                        column.index(), new VaryingColumn(column, factors.contains(column.index()), findings));
            } else if (!columns.containsKey(column.index())) {
                var covariate = new CovariateColumn(column, factors.contains(column.index()), false, findings);
                columns.put(column.index(), covariate);
                baseline.add(covariate);
            }
        }
        for (String name : spec.timeVarying()) {
            header.find(name)
                    .filter(column -> !varyingColumns.containsKey(column.index()))
                    .ifPresent(column -> findings.warn("data.timeVarying lists " + column.name()
                            + ", but the plan does not name it as a covariate, so it is not used."));
        }
    }

    private static Set<Integer> declared(List<String> listed, String key, List<String> covariates, Header header) {
        var indices = new HashSet<Integer>();
        for (String name : listed) {
            // A covariate that is not there is reported once, as a covariate.
            Optional<Column> column = covariates.contains(name) ? header.find(name) : header.require(name, key);
            column.ifPresent(found -> indices.add(found.index()));
        }
        return indices;
    }

    /** @param visit -1 if it is not analysed */
    public void read(Rows rows, int subject, int visit, boolean hasOutcome) {
        for (CovariateColumn column : columns.values()) {
            column.read(rows, subject, hasOutcome);
        }
        if (visit >= 0) {
            for (VaryingColumn column : varyingColumns.values()) {
                column.read(rows, subject, visit);
            }
        }
    }

    /** Takes the subjects' ids and codes, and the visits' codes, in the trial's order. */
    public List<Covariate> finish(List<String> ids, int[] subjects, VisitColumn visits, int[] visitCodes) {
        var covariates = new ArrayList<Covariate>();
        for (CovariateColumn column : baseline) {
            covariates.add(column.finish(ids, subjects));
        }
        if (visitCodes.length > 0) {
            for (VaryingColumn column : varyingColumns.values()) {
                covariates.add(column.finish(ids, subjects, visits, visitCodes));
            }
        }
        for (String name : refused) {
            covariates.add(CovariateColumn.standIn(name, subjects.length, findings));
        }
        return covariates;
    }
}
