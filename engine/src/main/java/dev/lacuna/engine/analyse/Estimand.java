package dev.lacuna.engine.analyse;

import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Design;
import java.util.ArrayList;
import java.util.List;

/**
 * One quantity that the analysis estimates at each visit.
 *
 * @param versus the arm that a contrast is against; for a mean, the arm itself
 */
public record Estimand(Estimate.Kind kind, int arm, int versus) {

    /** Each arm against its reference, and against the baseline if that is another arm. */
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

    /** Its weights on the columns of a centred design. A mean is the average prediction over all subjects. */
    double[] weights(Design design, int arms) {
        var weights = new double[design.width()];
        if (kind == Estimate.Kind.MEAN) {
            weights[0] = 1;
            for (int other = 1; other < arms; other++) {
                weights[design.columnOfArm(other)] = -design.centres()[design.columnOfArm(other)];
            }
        } else if (versus > 0) {
            weights[design.columnOfArm(versus)] = -1;
        }
        if (arm > 0) {
            weights[design.columnOfArm(arm)] += 1;
        }
        return weights;
    }
}
