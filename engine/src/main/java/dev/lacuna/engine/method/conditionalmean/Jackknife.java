package dev.lacuna.engine.method.conditionalmean;

import dev.lacuna.engine.method.Resamples;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;

/** Draw 0 is the trial itself, and draw i leaves out its i-th subject. */
record Jackknife(Trial trial) implements Resamples {
    @Override
    public int[] members(int draw, int attempt) {
        int[] members = trial.everyone();
        if (draw == 0) {
            return members;
        }
        System.arraycopy(members, draw, members, draw - 1, members.length - draw);
        return Arrays.copyOf(members, members.length - 1);
    }

    @Override
    public boolean canReplace() {
        return false;
    }

    @Override
    public String describe(int draw) {
        return draw == 0
                ? "With every subject"
                : "Without subject " + trial.subjects().get(draw - 1);
    }
}
