package dev.lacuna.engine.strategy.j2r;

import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.strategy.PlainStrategy;
import java.util.List;

/** mu_j = own_j before the event, and reference_j from it on (Carpenter, Roger and Kenward 2013). */
public final class JumpToReference implements PlainStrategy {
    @Override
    public String name() {
        return "J2R";
    }

    @Override
    public List<String> aliases() {
        return List.of("JR");
    }

    @Override
    public void mean(Course course, int event, double[] mean) {
        for (int j = 0; j < mean.length; j++) {
            mean[j] = j < event ? course.own[j] : course.reference[j];
        }
    }

    @Override
    public int firstVisitAsReference(int event, int visits) {
        return event;
    }

    @Override
    public String describe() {
        return "Jump to reference (J2R): from the event on, a subject’s mean is the reference arm’s, so any effect of treatment is lost at once.";
    }
}
