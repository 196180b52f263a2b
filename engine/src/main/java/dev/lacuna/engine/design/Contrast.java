package dev.lacuna.engine.design;

import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.trial.Arms;
import java.util.ArrayList;
import java.util.List;

/**
 * An arm's mean, or a comparison of two arms on some scale.
 *
 * @param versus the arm that it is against; for a mean, the arm itself
 */
public record Contrast(Estimate.Kind kind, int arm, int versus) {
    /** Each arm against the baseline, and against its reference if that is another arm. */
    public static List<Contrast> betweenArms(Estimate.Kind kind, Arms arms) {
        var contrasts = new ArrayList<Contrast>();
        for (int arm = 1; arm < arms.count(); arm++) {
            contrasts.add(new Contrast(kind, arm, 0));
            int reference = arms.reference()[arm];
            if (reference != 0 && reference != arm) {
                contrasts.add(new Contrast(kind, arm, reference));
            }
        }
        return contrasts;
    }

    /** The differences between arms, then each arm's mean. */
    public static List<Contrast> differencesAndMeans(Arms arms) {
        List<Contrast> contrasts = betweenArms(Estimate.Kind.DIFFERENCE, arms);
        for (int arm = 0; arm < arms.count(); arm++) {
            contrasts.add(new Contrast(Estimate.Kind.MEAN, arm, arm));
        }
        return contrasts;
    }

    public boolean isOfOneArm() {
        return arm == versus;
    }
}
