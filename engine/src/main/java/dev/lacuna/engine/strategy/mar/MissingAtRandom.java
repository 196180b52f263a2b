package dev.lacuna.engine.strategy.mar;

import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.plan.Assignment;
import dev.lacuna.engine.strategy.PlainStrategy;

/** mu_j = own_j. */
public final class MissingAtRandom implements PlainStrategy {
    @Override
    public String name() {
        return Assignment.MAR;
    }

    @Override
    public void mean(Course course, int event, double[] mean) {
        System.arraycopy(course.own, 0, mean, 0, mean.length);
    }

    @Override
    public int firstVisitAsReference(int event, int visits) {
        return visits;
    }

    @Override
    public boolean isIgnorable() {
        return true;
    }

    @Override
    public String describe() {
        return "Missing at random (MAR): subjects go on like those in their own arm who had the same covariates and outcomes and stayed.";
    }
}
