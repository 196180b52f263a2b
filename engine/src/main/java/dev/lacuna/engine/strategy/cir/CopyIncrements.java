package dev.lacuna.engine.strategy.cir;

import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.strategy.PlainStrategy;

/** With s the last visit before the event, mu_j = reference_j + own_s - reference_s after it (Carpenter, Roger and Kenward 2013). */
public final class CopyIncrements implements PlainStrategy {
    @Override
    public String name() {
        return "CIR";
    }

    @Override
    public void mean(Course course, int event, double[] mean) {
        double gained = event == 0 ? 0 : course.own[event - 1] - course.reference[event - 1];
        for (int j = 0; j < mean.length; j++) {
            mean[j] = j < event ? course.own[j] : course.reference[j] + gained;
        }
    }

    @Override
    public int firstVisitAsReference(int event, int visits) {
        return event;
    }

    @Override
    public boolean carriesForward(int visit, int event) {
        return visit == event - 1;
    }

    @Override
    public String describe() {
        return "Copy increments in reference (CIR): a subject keeps the effect of treatment reached before the event, and their mean then changes as the reference arm’s does.";
    }
}
