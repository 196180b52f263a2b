package dev.lacuna.engine.analysis;

import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.StandardErrors;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;

/** {@code analysis.standardErrors}. A sandwich takes each arm's variance from that arm's residuals, so it needs some. */
public final class Sandwich {
    /** Of an arm's effective size, (sum of weights)^2 / sum of their squares. */
    private static final double FEWEST_TO_TRUST = 10;

    private Sandwich() {}

    public static StandardErrors claim(Claims keys, Trial trial, SubjectWeights weights) {
        StandardErrors errors = keys.find(AnalysisKeys.STANDARD_ERRORS).orElse(StandardErrors.MODEL);
        var small = new ArrayList<String>();
        for (int arm = 0; errors.isSandwich() && arm < trial.arms().count(); arm++) {
            String name = trial.arms().levels().get(arm);
            double[] ofArm = weightsIn(arm, trial, weights);
            double sum = Matrices.sum(ofArm);
            if (ofArm.length < 2) {
                keys.refuse(
                        AnalysisKeys.STANDARD_ERRORS,
                        "The arm " + name + " has one subject, so a sandwich cannot find its variance.");
            } else if (sum * sum < FEWEST_TO_TRUST * Matrices.dot(ofArm, ofArm, ofArm.length)) {
                small.add(name);
            }
        }
        if (!small.isEmpty()) {
            keys.warn("The sandwich rests on fewer than " + Numbers.exact(FEWEST_TO_TRUST) + " subjects"
                    + (weights.column().isPresent() ? ", allowing for their weights," : "") + " in " + Prose.list(small)
                    + ", so its intervals can be far too narrow.");
        }
        return errors;
    }

    private static double[] weightsIn(int arm, Trial trial, SubjectWeights weights) {
        return Arrays.stream(trial.everyone())
                .filter(i -> trial.arms().ofSubject()[i] == arm)
                .mapToDouble(i -> weights.bySubject()[i])
                .toArray();
    }
}
