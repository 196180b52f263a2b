package dev.lacuna.engine.method.refit;

import dev.lacuna.engine.method.Resamples;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Bootstrap samples that keep each arm's size. */
public final class Bootstrap implements Resamples {
    /** Of a variance that comes from resampling the whole analysis. */
    public static final String FREQUENTIST =
            "This estimates the variance in repeated trials. Under a reference-based strategy it is smaller than Rubin’s, and is not information-anchored: it can fall as more outcomes go missing.";

    private final Trial trial;
    private final long seed;
    private final boolean startsWithTrial;
    private final int[][] byArm;

    /** @param startsWithTrial whether draw 0 is the trial itself */
    public Bootstrap(Trial trial, long seed, boolean startsWithTrial) {
        this.trial = trial;
        this.seed = seed;
        this.startsWithTrial = startsWithTrial;
        int[] arms = trial.arms().ofSubject();
        byArm = new int[trial.arms().count()][];
        Arrays.setAll(
                byArm,
                arm -> IntStream.range(0, arms.length)
                        .filter(i -> arms[i] == arm)
                        .toArray());
    }

    @Override
    public int[] members(int draw, int attempt) {
        int[] members = trial.everyone();
        if (draw == 0 && startsWithTrial) {
            return members;
        }
        Rng rng = Rng.of(seed, Rng.Purpose.BOOTSTRAP, ((long) attempt << 32) + draw);
        for (int m = 0; m < members.length; m++) {
            int[] arm = byArm[trial.arms().ofSubject()[m]];
            members[m] = arm[rng.below(arm.length)];
        }
        return members;
    }

    @Override
    public boolean canReplace() {
        return true;
    }

    @Override
    public String describe(int draw) {
        return "In bootstrap sample " + draw;
    }
}
