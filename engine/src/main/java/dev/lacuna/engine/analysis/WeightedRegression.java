package dev.lacuna.engine.analysis;

import dev.lacuna.engine.design.Contrast;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.StandardErrors;
import dev.lacuna.engine.plan.Weighting;
import java.util.Arrays;
import java.util.List;

/**
 * Least squares at each visit where subjects have weights, or the variances are a sandwich's. Each row of X and y is first
 * multiplied by the root of its weight. With X = Q L' and w = inverse(L) c, a contrast c'beta is then the sum of a_i y_i
 * over subjects, where a_i = w'q_i. Its variance is a sum of the squared residuals, each times its share:
 *
 * <pre>
 * the model's  w'w / (n - k)          a sandwich's  a_i^2 f_i
 * </pre>
 *
 * f_i is the {@link StandardErrors#factor} at the leverage q_i'q_i.
 */
final class WeightedRegression implements VisitByVisit.OneVisit {
    private final OutcomeGrid outcome;
    private final MissingCells sample;
    private final List<Contrast> contrasts;
    /** What is taken from each visit's outcomes, so that a large offset costs no precision. */
    private final double[] centres;
    /** By member and term. */
    private final double[][] q;
    /** By contrast: w. */
    private final double[][] weights;
    /** By member. */
    private final double[] rootWeights;
    /** By contrast and member. */
    private final double[][] shares;
    /** By member: y, and then e^2. */
    private final double[] values;
    /** By term: Q'y. */
    private final double[] projection;

    WeightedRegression(
            Adjustment adjustment,
            MissingCells sample,
            List<Contrast> contrasts,
            Weighting weighting,
            SubjectWeights ofSubjects,
            StandardErrors errors) {
        rootWeights = Arrays.stream(sample.members())
                .mapToDouble(i -> Math.sqrt(ofSubjects.bySubject()[i]))
                .toArray();
        this.sample = sample;
        this.contrasts = contrasts;
        outcome = adjustment.trial().grid();
        centres = outcome.means();
        var basis = new OrthonormalDesign(
                adjustment.design(), sample.members(), i -> ofSubjects.bySubject()[i]);
        q = basis.rows();
        weights = basis.weights(contrasts, weighting);
        int width = adjustment.design().width();
        shares = new double[contrasts.size()][q.length];
        for (int m = 0; m < q.length; m++) {
            double factor = errors.factor(Matrices.dot(q[m], q[m], width), q.length, width);
            for (int c = 0; c < shares.length; c++) {
                double a = Matrices.dot(weights[c], q[m], width);
                shares[c][m] = errors.isSandwich()
                        ? a * a * factor
                        : Matrices.dot(weights[c], weights[c], width) / (q.length - width);
            }
        }
        values = new double[q.length];
        projection = new double[width];
    }

    @Override
    public boolean estimate(int visit, double[] cells, double[] row, int at) {
        for (int m = 0; m < q.length; m++) {
            values[m] = outcome.values()[sample.members()[m]][visit] - centres[visit];
        }
        for (int cell : sample.atVisit(visit)) {
            values[sample.member(cell)] = cells[cell] - centres[visit];
        }
        Arrays.fill(projection, 0);
        for (int m = 0; m < q.length; m++) {
            values[m] *= rootWeights[m];
            Matrices.addScaled(projection, values[m], q[m], projection.length);
        }
        for (int m = 0; m < q.length; m++) {
            double residual = values[m] - Matrices.dot(q[m], projection, projection.length);
            values[m] = residual * residual;
        }
        for (int c = 0; c < shares.length; c++) {
            double offset = contrasts.get(c).isOfOneArm() ? centres[visit] : 0;
            row[at + 2 * c] = offset + Matrices.dot(weights[c], projection, projection.length);
            row[at + 2 * c + 1] = Matrices.dot(shares[c], values, values.length);
        }
        return false;
    }
}
