package dev.lacuna.engine.design;

import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The columns of a linear model, centred so that a large offset costs no precision. First come the terms with their
 * own effect at each visit: the intercept, the covariates', then the arms but the baseline. The common terms follow.
 */
public final class Design {
    public static final String INTERCEPT = "(Intercept)";

    private final List<Term> terms;
    private final int firstArm;
    private final int perVisit;
    private final int visits;
    private final boolean varies;
    private final double[] centres;
    private final double[][][] rows;

    /**
     * One column: a numeric covariate, or the indicator of a level.
     *
     * @param levels how many levels the covariate has; 0 if it is numeric
     * @param varies whether a subject's value can change from visit to visit
     */
    public record Term(String label, String column, int levels, boolean varies) {}

    private interface Values {
        double at(int subject, int visit);
    }

    private record Column(Term term, Values values) {}

    private Design(Trial trial, List<String> covariates, List<String> common) {
        var columns = new ArrayList<Column>();
        columns.add(new Column(new Term(INTERCEPT, INTERCEPT, 0, false), (i, j) -> 1));
        covariates.forEach(name -> addColumns(trial.covariate(name).orElseThrow(), columns));
        firstArm = columns.size();
        Arms arms = trial.arms();
        addColumns(new Covariate.Factor(arms.name(), arms.levels(), arms.ofSubject()), columns);
        perVisit = columns.size();
        common.forEach(name -> addColumns(trial.covariate(name).orElseThrow(), columns));
        terms = columns.stream().map(Column::term).toList();
        visits = trial.visitCount();
        varies = terms.stream().anyMatch(Term::varies);
        centres = new double[columns.size()];
        rows = new double[varies ? visits : 1][trial.subjectCount()][columns.size()];
        for (int k = 0; k < columns.size(); k++) {
            fill(k, columns.get(k).values());
        }
    }

    private void fill(int k, Values values) {
        long count = 0;
        for (int j = 0; k > 0 && j < rows.length; j++) {
            for (int i = 0; i < rows[j].length; i++) {
                centres[k] += (values.at(i, j) - centres[k]) / (double) ++count;
            }
        }
        for (int j = 0; j < rows.length; j++) {
            for (int i = 0; i < rows[j].length; i++) {
                rows[j][i][k] = values.at(i, j) - centres[k];
            }
        }
    }

    /** The design for these covariates, which the trial must have. */
    public static Design of(Trial trial, List<String> covariates) {
        return new Design(trial, covariates, List.of());
    }

    /** The design of a plan's imputation model. */
    public static Design of(Trial trial, ModelSpec model) {
        return new Design(trial, model.covariates(), model.commonCovariates());
    }

    /** How many columns these covariates would make. */
    public static int widthOf(Trial trial, List<String> covariates) {
        var columns = new ArrayList<Column>();
        covariates.forEach(name -> addColumns(trial.covariate(name).orElseThrow(), columns));
        return trial.arms().count() + columns.size();
    }

    private static void addColumns(Covariate covariate, List<Column> columns) {
        String name = covariate.name();
        boolean varies = covariate instanceof Covariate.Varying;
        IntFunction<Covariate> at = covariate instanceof Covariate.Varying all ? all.byVisit()::get : j -> covariate;
        if (at.apply(0) instanceof Covariate.Factor factor) {
            int levels = factor.levels().size();
            for (int level = 1; level < levels; level++) {
                int code = level;
                var term = new Term(name + "=" + factor.levels().get(level), name, levels, varies);
                columns.add(new Column(term, (i, j) -> ((Covariate.Factor) at.apply(j)).codes()[i] == code ? 1 : 0));
            }
        } else {
            var term = new Term(name, name, 0, varies);
            columns.add(new Column(term, (i, j) -> ((Covariate.Numeric) at.apply(j)).values()[i]));
        }
    }

    public List<Term> terms() {
        return terms;
    }

    public int width() {
        return terms.size();
    }

    /** How many terms have their own effect at each visit: Tang's q. */
    public int perVisit() {
        return perVisit;
    }

    /** Whether every visit has the same row and its own coefficients, which makes the normal model conjugate. */
    public boolean isMultivariateRegression() {
        return perVisit == width() && !varies;
    }

    /** Whether any term varies with time. */
    public boolean varies() {
        return varies;
    }

    /** The variance of a column other than the intercept. */
    public double variance(int term) {
        double squares = 0;
        for (double[][] atVisit : rows) {
            for (double[] row : atVisit) {
                squares += row[term] * row[term];
            }
        }
        return squares / Math.max(1, rows.length * (double) rows[0].length - 1);
    }

    /** The lower triangle of X'X over these subjects, where no term varies. */
    public double[][] crossProducts(int[] subjects) {
        double[][] products = Matrices.triangle(width());
        for (int subject : subjects) {
            Matrices.addOuter(products, 1, row(subject), width());
        }
        return products;
    }

    /** These subjects' values at a visit, term by term. */
    public double[][] columns(int[] subjects, int visit) {
        var columns = new double[width()][];
        Arrays.setAll(
                columns,
                k -> Arrays.stream(subjects).mapToDouble(i -> row(i, visit)[k]).toArray());
        return columns;
    }

    /** How many coefficients there are over all visits. */
    public int coefficientCount() {
        return visits * perVisit + width() - perVisit;
    }

    /** The place of a term's coefficient at a visit, among all of them. */
    public int coefficient(int visit, int term) {
        return term < perVisit ? visit * perVisit + term : (visits - 1) * perVisit + term;
    }

    /** The column of an arm other than the baseline. */
    public int columnOfArm(int arm) {
        return firstArm + arm - 1;
    }

    /** What was subtracted from each column. The caller must not change it. */
    public double[] centres() {
        return centres;
    }

    /** A subject's centred row at a visit. The caller must not change it. */
    public double[] row(int subject, int visit) {
        return rows[varies ? visit : 0][subject];
    }

    /** A subject's centred row, where no term varies. */
    public double[] row(int subject) {
        return rows[0][subject];
    }
}
