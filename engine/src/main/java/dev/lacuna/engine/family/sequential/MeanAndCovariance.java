package dev.lacuna.engine.family.sequential;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.fit.reml.Reml;
import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.impute.Imputer;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.trial.Arms;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The parameters of a multivariate normal: what every family's draw has. The coefficients are for centred columns. */
public final class MeanAndCovariance {
    private final double[][] coefficients;
    private final double[][][] roots;

    /** @param groups how many covariances there are: one, or one for each arm */
    public MeanAndCovariance(int visits, int terms, int groups) {
        coefficients = new double[visits][terms];
        roots = new double[groups][][];
        Arrays.setAll(roots, group -> Matrices.triangle(visits));
    }

    /** By visit, then term. A common term has the same value at every visit. */
    public double[][] coefficients() {
        return coefficients;
    }

    /** An arm's covariance as T: lower triangular with inverse(Sigma) = T'T. */
    public double[][] rootOf(int arm) {
        return roots[roots.length == 1 ? 0 : arm];
    }

    public int size() {
        int visits = coefficients.length;
        return visits * coefficients[0].length + roots.length * visits * (visits + 1) / 2;
    }

    public void set(Design design, Reml fit) {
        setCoefficients(design, fit.coefficients());
        for (int group = 0; group < roots.length; group++) {
            fit.root(group, roots[group]);
        }
    }

    /** @param beta placed as {@link Design#coefficient} says */
    public void setCoefficients(Design design, double[] beta) {
        for (int j = 0; j < coefficients.length; j++) {
            for (int k = 0; k < design.width(); k++) {
                coefficients[j][k] = beta[design.coefficient(j, k)];
            }
        }
    }

    public void write(double[] into) {
        int at = Matrices.pack(coefficients, into, 0);
        for (double[][] root : roots) {
            at = Matrices.pack(root, into, at);
        }
    }

    public void read(double[] from, int start) {
        int at = Matrices.unpack(from, start, coefficients);
        for (double[][] root : roots) {
            at = Matrices.unpack(from, at, root);
        }
    }

    /**
     * Writes the coefficients for the raw columns, in the order of {@link Label#coefficients}, and returns their count.
     *
     * @param visitCentres what was taken from the outcomes, if anything
     */
    public int writeRawCoefficients(Design design, double @Nullable [] visitCentres, double[] into) {
        int at = 0;
        for (int j = 0; j < coefficients.length; j++) {
            double[] centred = coefficients[j];
            double centre = visitCentres == null ? 0 : visitCentres[j];
            into[at++] = centred[0] + centre - Matrices.dot(centred, design.centres(), centred.length);
            for (int k = 1; k < design.perVisit(); k++) {
                into[at++] = centred[k];
            }
        }
        for (int k = design.perVisit(); k < design.width(); k++) {
            into[at++] = coefficients[0][k];
        }
        return at;
    }

    /** Writes each arm's mean less its reference's, by arm and visit. */
    public void effects(Design design, Arms arms, double[][] into) {
        for (int arm = 0; arm < into.length; arm++) {
            for (int j = 0; j < coefficients.length; j++) {
                into[arm][j] = effect(design, j, arm) - effect(design, j, arms.reference()[arm]);
            }
        }
    }

    private double effect(Design design, int visit, int arm) {
        return arm == 0 ? 0 : coefficients[visit][design.columnOfArm(arm)];
    }

    /**
     * Sets a course's own and reference means.
     *
     * @param offsets by visit, added to both
     * @param effects of the subject's arm
     */
    public void setMeans(Course course, Design design, double @Nullable [] offsets, double[] effects) {
        for (int j = 0; j < coefficients.length; j++) {
            double[] x = design.row(course.subject, j);
            course.own[j] = (offsets == null ? 0 : offsets[j]) + Matrices.dot(coefficients[j], x, x.length);
            course.reference[j] = course.own[j] - effects[j];
        }
    }

    /** {@link Imputer#removedByMcr} for each arm. */
    public boolean[][] removedByMcr(Design design, Arms arms) {
        var effects = new double[arms.count()][coefficients.length];
        effects(design, arms, effects);
        var removed = new boolean[arms.count()][];
        Arrays.setAll(removed, arm -> Imputer.removedByMcr(effects[arm], rootOf(arm)));
        return removed;
    }
}
