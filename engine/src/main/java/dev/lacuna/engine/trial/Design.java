package dev.lacuna.engine.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The columns of a linear model, centred so that a large offset costs no precision. Their order is the intercept,
 * the covariates' terms, then the arms but the baseline.
 */
public final class Design {
    public static final String INTERCEPT = "(Intercept)";

    private final List<Term> terms;
    private final int firstArm;
    private final double[] centres;
    private final double[][] rows;

    /**
     * One column: a numeric covariate, or the indicator of a level.
     *
     * @param levels how many levels the covariate has; 0 if it is numeric
     */
    public record Term(String label, String column, int levels) {}

    private record Column(Term term, IntToDoubleFunction value) {}

    private Design(List<Column> columns, int firstArm, int subjects) {
        this.firstArm = firstArm;
        terms = columns.stream().map(Column::term).toList();
        centres = new double[columns.size()];
        rows = new double[subjects][columns.size()];
        for (int k = 0; k < columns.size(); k++) {
            IntToDoubleFunction value = columns.get(k).value();
            for (int i = 0; k > 0 && i < subjects; i++) {
                centres[k] += (value.applyAsDouble(i) - centres[k]) / (i + 1);
            }
            for (int i = 0; i < subjects; i++) {
                rows[i][k] = value.applyAsDouble(i) - centres[k];
            }
        }
    }

    /** The design for these covariates, which the trial must have. */
    public static Design of(Trial trial, List<String> covariates) {
        var columns = new ArrayList<Column>();
        columns.add(new Column(new Term(INTERCEPT, INTERCEPT, 0), i -> 1));
        for (String name : covariates) {
            addColumns(trial.covariate(name).orElseThrow(), columns);
        }
        int firstArm = columns.size();
        Arms arms = trial.arms();
        addColumns(new Covariate.Factor(arms.name(), arms.levels(), arms.ofSubject()), columns);
        return new Design(columns, firstArm, trial.subjectCount());
    }

    /** How many columns {@link #of} would make. */
    public static int widthOf(Trial trial, List<String> covariates) {
        int width = trial.arms().count();
        for (String name : covariates) {
            width += trial.covariate(name).orElseThrow() instanceof Covariate.Factor factor
                    ? factor.levels().size() - 1
                    : 1;
        }
        return width;
    }

    private static void addColumns(Covariate covariate, List<Column> columns) {
        String name = covariate.name();
        if (covariate instanceof Covariate.Numeric numeric) {
            columns.add(new Column(new Term(name, name, 0), i -> numeric.values()[i]));
        } else if (covariate instanceof Covariate.Factor factor) {
            int levels = factor.levels().size();
            for (int level = 1; level < levels; level++) {
                int code = level;
                var term = new Term(name + "=" + factor.levels().get(level), name, levels);
                columns.add(new Column(term, i -> factor.codes()[i] == code ? 1 : 0));
            }
        }
    }

    public List<Term> terms() {
        return terms;
    }

    public int width() {
        return terms.size();
    }

    /** The column of an arm other than the baseline. */
    public int columnOfArm(int arm) {
        return firstArm + arm - 1;
    }

    /** What was subtracted from each column. The caller must not change it. */
    public double[] centres() {
        return centres;
    }

    /** A subject's centred row. The caller must not change it. */
    public double[] row(int subject) {
        return rows[subject];
    }
}
