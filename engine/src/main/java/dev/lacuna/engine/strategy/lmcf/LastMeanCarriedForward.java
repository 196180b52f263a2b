package dev.lacuna.engine.strategy.lmcf;

import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.strategy.PlainStrategy;
import java.util.Optional;

/** With s the last visit before the event, mu_j = own_s after it (Carpenter, Roger and Kenward 2013). */
public final class LastMeanCarriedForward implements PlainStrategy {
    @Override
    public String name() {
        return "LMCF";
    }

    @Override
    public void mean(Course course, int event, double[] mean) {
        for (int j = 0; j < mean.length; j++) {
            mean[j] = course.own[Math.min(j, event - 1)];
        }
    }

    @Override
    public int firstVisitAsReference(int event, int visits) {
        return visits;
    }

    @Override
    public boolean movesReferenceArm() {
        return true;
    }

    @Override
    public boolean needsOneOrigin() {
        return true;
    }

    @Override
    public Optional<String> obstacle(int event) {
        return event == 0
                ? Optional.of("has no visit before the event, so LMCF has no mean to carry forward.")
                : Optional.empty();
    }

    @Override
    public boolean carriesForward(int visit, int event) {
        return visit == event - 1;
    }

    @Override
    public String describe() {
        return "Last mean carried forward (LMCF): in every arm, a subject’s mean stays at its value at the last visit before the event.";
    }
}
