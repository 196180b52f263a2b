package dev.lacuna.engine.design;

import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a linear model, centred so that a large offset costs no precision. First come the terms with their
 * own effect at each visit: the intercept, the covariates', then the arms but the baseline. The common terms follow.
 */
public final class Design {
    public static final String INTERCEPT = "(Intercept)";

    private final List<Term> terms;
    private final int[] termsOfArm;
    private final int perVisit;
    private final int visits;
    private final boolean varies;
    private final double[] centres;
    private final double[][][] rows;

    /** By arm and then term, where no term of the arm depends on the subject or the visit: the usual case. */
    private final double @Nullable [][] sameInArm;

    /**
     * @param byVisit the terms with their own effect at each visit, the intercept first
     * @param common those with one effect for all visits
     */
    public Design(Trial trial, List<Term> byVisit, List<Term> common) {
        terms = Stream.concat(byVisit.stream(), common.stream()).toList();
        termsOfArm = IntStream.range(0, terms.size())
                .filter(k -> terms.get(k).dependsOnArm())
                .toArray();
        perVisit = byVisit.size();
        visits = trial.visitCount();
        varies = terms.stream().anyMatch(Term::varies);
        centres = new double[terms.size()];
        rows = new double[varies ? visits : 1][trial.subjectCount()][terms.size()];
        for (int k = 0; k < terms.size(); k++) {
            centres[k] = k == 0 ? 0 : mean(terms.get(k), trial.arms().ofSubject());
            fill(k, trial.arms().ofSubject());
        }
        sameInArm = sameInArm(trial.arms().count());
    }

    private double @Nullable [][] sameInArm(int arms) {
        var values = new double[arms][terms.size()];
        for (int k : termsOfArm) {
            Term term = terms.get(k);
            if (term.dependsOnSubject() || term.varies()) {
                return null;
            }
            for (int arm = 0; arm < arms; arm++) {
                values[arm][k] = term.value(0, 0, arm);
            }
        }
        return values;
    }

    private double mean(Term term, int[] arms) {
        double mean = 0;
        long count = 0;
        for (int j = 0; j < rows.length; j++) {
            for (int i = 0; i < arms.length; i++) {
                count++;
                mean += (term.value(i, j, arms[i]) - mean) / (double) count;
            }
        }
        return mean;
    }

    private void fill(int k, int[] arms) {
        Term term = terms.get(k);
        for (int j = 0; j < rows.length; j++) {
            for (int i = 0; i < arms.length; i++) {
                rows[j][i][k] = term.value(i, j, arms[i]) - centres[k];
            }
        }
    }

    /** The design for these covariates, which the trial must have. */
    public static Design of(Trial trial, List<String> covariates) {
        return of(trial, covariates, List.of());
    }

    /** The same, with further covariates that have one effect for all visits. */
    public static Design of(Trial trial, List<String> covariates, List<String> common) {
        var byVisit = new ArrayList<>(List.of(Terms.INTERCEPT));
        byVisit.addAll(Terms.of(trial, covariates));
        byVisit.addAll(Terms.of(trial.arms()));
        return new Design(trial, byVisit, Terms.of(trial, common));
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

    /** The places of the terms that depend on the arm. The caller must not change them. */
    int[] termsOfArm() {
        return termsOfArm;
    }

    /** Writes a subject's centred row at a visit, had they been in this arm. */
    public void row(int subject, int visit, int arm, double[] into) {
        System.arraycopy(row(subject, visit), 0, into, 0, width());
        for (int k : termsOfArm) {
            into[k] = terms.get(k).value(subject, visit, arm) - centres[k];
        }
    }

    /** beta'(x(arm) - x(versus)), x being the subject's row at the visit had they been in that arm. */
    public double effect(double[] beta, int subject, int visit, int arm, int versus) {
        double effect = 0;
        for (int k : termsOfArm) {
            effect += beta[k]
                    * (sameInArm != null
                            ? sameInArm[arm][k] - sameInArm[versus][k]
                            : terms.get(k).value(subject, visit, arm)
                                    - terms.get(k).value(subject, visit, versus));
        }
        return effect;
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
