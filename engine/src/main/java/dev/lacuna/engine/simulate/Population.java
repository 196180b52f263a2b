package dev.lacuna.engine.simulate;

import java.util.Arrays;
import java.util.List;

/**
 * What simulated trials are drawn from. A subject's outcomes are their arm's means, their covariates' effects and
 * their own variation, as recorded.
 *
 * @param controlMeans by visit, the means without any effect of treatment
 * @param gaps the chance of missing a visit other than the last, and coming back
 */
public record Population(
        List<Arm> arms,
        double[] controlMeans,
        List<Baseline> covariates,
        Variation variation,
        Recording recording,
        double gaps) {

    /**
     * @param allocation its weight in the randomisation
     * @param means by visit, had nobody left; on the latent or log scale if the recording has one
     * @param reference the arm that it borrows from after an event
     */
    public record Arm(String name, int allocation, double[] means, int reference, Dropout dropout, AfterEvent after) {}

    public int visits() {
        return controlMeans.length;
    }

    /** The same, but that treatment changes no outcome, before an event or after it. */
    public Population underNull() {
        return new Population(
                arms.stream()
                        .map(arm -> new Arm(
                                arm.name,
                                arm.allocation,
                                controlMeans,
                                arm.reference,
                                arm.dropout,
                                AfterEvent.none(visits())))
                        .toList(),
                controlMeans,
                covariates,
                variation,
                recording,
                gaps);
    }

    /** Whether the arms' outcomes are all alike. Their dropout may still differ. */
    public boolean isNull() {
        return arms.stream().allMatch(arm -> Arrays.equals(arm.means, controlMeans) && !arm.after.movesEqualArms());
    }
}
