package dev.lacuna.engine.strategy.cr;

import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.strategy.PlainStrategy;

/** mu_j = reference_j at every visit (Carpenter, Roger and Kenward 2013). */
public final class CopyReference implements PlainStrategy {
    @Override
    public String name() {
        return "CR";
    }

    @Override
    public void mean(Course course, int event, double[] mean) {
        System.arraycopy(course.reference, 0, mean, 0, mean.length);
    }

    @Override
    public int firstVisitAsReference(int event, int visits) {
        return 0;
    }

    @Override
    public boolean carriesForward(int visit, int event) {
        return visit < event;
    }

    @Override
    public String describe() {
        return "Copy reference (CR): a subject is imputed as if always in the reference arm, so an earlier effect of treatment lasts only through the correlation between visits.";
    }
}
