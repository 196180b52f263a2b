package dev.lacuna.engine.analysis;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.plan.AnalysisSpec;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.trial.Arms;
import java.util.ArrayList;
import java.util.List;

/**
 * One quantity that the analysis estimates at each visit.
 *
 * @param versus the arm that a contrast is against; for a mean, the arm itself
 */
public record Estimand(Estimate.Kind kind, int arm, int versus) {

    /** Each arm against the baseline, and against its reference if that is another arm. */
    static List<Estimand> contrasts(Estimate.Kind kind, Arms arms) {
        var contrasts = new ArrayList<Estimand>();
        for (int arm = 1; arm < arms.count(); arm++) {
            contrasts.add(new Estimand(kind, arm, 0));
            int reference = arms.reference()[arm];
            if (reference != 0 && reference != arm) {
                contrasts.add(new Estimand(kind, arm, reference));
            }
        }
        return contrasts;
    }

    /** The differences between arms, then each arm's mean. */
    public static List<Estimand> differencesAndMeans(Arms arms) {
        List<Estimand> estimands = contrasts(Estimate.Kind.DIFFERENCE, arms);
        for (int arm = 0; arm < arms.count(); arm++) {
            estimands.add(new Estimand(Estimate.Kind.MEAN, arm, arm));
        }
        return estimands;
    }

    /**
     * The centred row at which LS means are taken. Without interactions, the average prediction (counterfactual) is
     * the prediction at the observed shares of the levels (proportional).
     */
    public static double[] averageRow(Design design, int[] members, int visit, AnalysisSpec.LsMeans weighting) {
        var row = new double[design.width()];
        for (int subject : members) {
            Matrices.addScaled(row, 1.0 / members.length, design.row(subject, visit), row.length);
        }
        row[0] = 1;
        for (int k = 0; weighting == AnalysisSpec.LsMeans.EQUAL && k < row.length; k++) {
            int levels = design.terms().get(k).levels();
            row[k] = levels == 0 ? row[k] : 1.0 / levels - design.centres()[k];
        }
        return row;
    }

    /** Its weights on the columns of a centred design. */
    public double[] weights(Design design, double[] averageRow, int arms) {
        boolean isMean = kind == Estimate.Kind.MEAN;
        double[] weights = isMean ? averageRow.clone() : new double[design.width()];
        for (int other = 1; other < arms; other++) {
            int k = design.columnOfArm(other);
            weights[k] = (other == arm ? 1 : 0) - (isMean ? design.centres()[k] : other == versus ? 1 : 0);
        }
        return weights;
    }
}
