package dev.lacuna.engine.simulate;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import java.util.Arrays;

/**
 * What truly becomes of a dropout's outcomes. It is written apart from the imputation rules, which it serves to check.
 *
 * @param delta by visit, added to the trajectory
 */
public record AfterEvent(Trajectory trajectory, double[] delta) {

    /** As the strategy of the same name assumes. */
    public enum Trajectory {
        MAR,
        J2R,
        CR,
        CIR,
        LMCF
    }

    public static AfterEvent none(int visits) {
        return new AfterEvent(Trajectory.MAR, new double[visits]);
    }

    boolean movesEqualArms() {
        return trajectory == Trajectory.LMCF || Arrays.stream(delta).anyMatch(amount -> amount != 0);
    }

    /**
     * What is added to the values that the subject would have had on treatment, from the event on.
     *
     * @param event how many visits come before it
     * @param own the subject's means, by visit
     * @param benefit those less their means in the reference arm
     * @param covariance factored over all visits
     */
    double[] shifts(int event, double[] own, double[] benefit, Cholesky covariance) {
        // Under CR the earlier benefit counts as luck, which carries on by the regression L21 inverse(L11).
        double[] luck = benefit.clone();
        covariance.solveLower(luck, event);
        var shifts = new double[own.length];
        for (int j = event; j < own.length; j++) {
            shifts[j] = delta[j]
                    + switch (trajectory) {
                        case MAR -> 0;
                        case J2R -> -benefit[j];
                        case CR -> Matrices.dot(covariance.row(j), luck, event) - benefit[j];
                        case CIR -> (event == 0 ? 0 : benefit[event - 1]) - benefit[j];
                        case LMCF -> own[event - 1] - own[j];
                    };
        }
        return shifts;
    }
}
