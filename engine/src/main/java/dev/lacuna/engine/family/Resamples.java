package dev.lacuna.engine.family;

import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The samples of subjects that refits use. Each follows from the seed and the draw's index alone. */
public final class Resamples {
    private final Trial trial;
    private final Inference inference;
    private final int[][] byArm;

    public Resamples(Trial trial, Inference inference) {
        this.trial = trial;
        this.inference = inference;
        int[] arms = trial.arms().ofSubject();
        byArm = new int[trial.arms().count()][];
        Arrays.setAll(
                byArm,
                arm -> IntStream.range(0, arms.length)
                        .filter(i -> arms[i] == arm)
                        .toArray());
    }

    public boolean isJackknife() {
        return inference.resampling() == Inference.Resampling.JACKKNIFE;
    }

    /**
     * The subjects of a draw. Conditional mean imputation starts with the trial itself. The bootstrap keeps each
     * arm's size.
     *
     * @param attempt how many bootstrap samples for this draw could not be fitted before this one
     */
    public int[] members(int draw, int attempt) {
        int[] members = trial.everyone();
        if (draw == 0 && inference.method() == Inference.Method.CONDITIONAL_MEAN) {
            return members;
        }
        if (isJackknife()) {
            System.arraycopy(members, draw, members, draw - 1, members.length - draw);
            return Arrays.copyOf(members, members.length - 1);
        }
        Rng rng = Rng.of(inference.seed(), Rng.Purpose.BOOTSTRAP, ((long) attempt << 32) + draw);
        for (int m = 0; m < members.length; m++) {
            int[] arm = byArm[trial.arms().ofSubject()[m]];
            members[m] = arm[rng.below(arm.length)];
        }
        return members;
    }

    /** The draw's sample, in words that can start a sentence. */
    public String describe(int draw) {
        return isJackknife() && draw > 0
                ? "Without subject " + trial.subjects().get(draw - 1)
                : "In bootstrap sample " + draw;
    }
}
