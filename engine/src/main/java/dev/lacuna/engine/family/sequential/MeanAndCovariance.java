package dev.lacuna.engine.family.sequential;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.fit.reml.Reml;
import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.impute.PointEstimate;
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

    /**
     * Sets a course's means in the subject's own arm and in its reference.
     *
     * @param offsets by visit, added to both
     */
    public void setMeans(Course course, Design design, Arms arms, double @Nullable [] offsets) {
        int arm = arms.ofSubject()[course.subject];
        int reference = arms.reference()[arm];
        for (int j = 0; j < coefficients.length; j++) {
            double[] x = design.row(course.subject, j);
            double effect = arm == reference ? 0 : design.effect(coefficients[j], course.subject, j, arm, reference);
            course.own[j] = (offsets == null ? 0 : offsets[j]) + Matrices.dot(coefficients[j], x, x.length);
            course.reference[j] = course.own[j] - effect;
        }
    }

    /** What these parameters say of one subject, as a {@link PointEstimate}. */
    public PointEstimate.OfSubject ofSubject(int subject, Design design, Arms arms) {
        int arm = arms.ofSubject()[subject];
        var effects = new double[coefficients.length];
        Arrays.setAll(effects, j -> design.effect(coefficients[j], subject, j, arm, arms.reference()[arm]));
        return new PointEstimate.OfSubject(effects, rootOf(arm));
    }
}
