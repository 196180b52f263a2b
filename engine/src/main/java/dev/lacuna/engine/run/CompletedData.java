package dev.lacuna.engine.run;

import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.outcome.OutcomeGrid;
import java.util.List;

/** One completed data set. It is valid only until the next one is handed over. */
public final class CompletedData {
    private final OutcomeGrid outcome;
    private final MissingCells missing;
    private final double[] values;
    private final double[] deltas;
    private String scenario = "";
    private int imputation;

    CompletedData(OutcomeGrid outcome, MissingCells missing, double[] values, double[] deltas) {
        this.outcome = outcome;
        this.missing = missing;
        this.values = values;
        this.deltas = deltas;
    }

    CompletedData of(String name, int number) {
        scenario = name;
        imputation = number;
        return this;
    }

    public String scenario() {
        return scenario;
    }

    /** Counts from 1 in each scenario. */
    public int imputation() {
        return imputation;
    }

    /** A binary or ordinal model's categories, into which each value is then an index. Otherwise empty. */
    public List<String> categories() {
        return outcome.levels();
    }

    public boolean isImputed(int subject, int visit) {
        return !outcome.isObserved(subject, visit);
    }

    /** With its delta, and in the outcome's own units even if the model took logarithms. */
    public double value(int subject, int visit) {
        return isImputed(subject, visit) ? values[cell(subject, visit)] : outcome.values()[subject][visit];
    }

    /** What the scenario's delta added; on the latent or the log scale, if the model has one. */
    public double delta(int subject, int visit) {
        return isImputed(subject, visit) ? deltas[cell(subject, visit)] : 0;
    }

    private int cell(int subject, int visit) {
        int cell = missing.first(subject);
        while (missing.visit(cell) != visit) {
            cell++;
        }
        return cell;
    }
}
