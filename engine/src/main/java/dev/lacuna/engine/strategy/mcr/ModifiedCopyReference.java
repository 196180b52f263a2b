package dev.lacuna.engine.strategy.mcr;

import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.impute.PointEstimate;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.strategy.PlainStrategy;

/**
 * mu = own - inverse(T) K T d (Tang 2016), with d = own - reference and inverse(Sigma) = T'T. Entry j of T d is the
 * arm's effect at visit j given the earlier visits. K is diagonal, and is 1 where that effect has the sign of the
 * last visit's d. The signs are those at one estimate, so that every draw takes away the same effects.
 */
public final class ModifiedCopyReference implements PlainStrategy {
    @Override
    public String name() {
        return "MCR";
    }

    @Override
    public void mean(Course course, int event, double[] mean) {
        PointEstimate.OfSubject estimate = estimate(course);
        double[][] root = course.ownRoot();
        // Forward substitution leaves inverse(T) K T d in the mean.
        for (int j = 0; j < mean.length; j++) {
            double removed = isRemoved(estimate, j) ? effectGivenHistory(course, root[j], j) : 0;
            mean[j] = (removed - Matrices.dot(root[j], mean, j)) / root[j][j];
        }
        for (int j = 0; j < mean.length; j++) {
            mean[j] = course.own[j] - mean[j];
        }
    }

    private static PointEstimate.OfSubject estimate(Course course) {
        try {
            return course.atEstimate();
        } catch (FitException e) {
            throw new FitException(e.getMessage() + " MCR takes its signs from that fit, so use another strategy.");
        }
    }

    private static boolean isRemoved(PointEstimate.OfSubject estimate, int j) {
        double[] effects = estimate.effects();
        return Matrices.dot(estimate.root()[j], effects, j + 1) * effects[effects.length - 1] >= 0;
    }

    private static double effectGivenHistory(Course course, double[] row, int j) {
        double effect = 0;
        for (int t = 0; t <= j; t++) {
            effect += row[t] * (course.own[t] - course.reference[t]);
        }
        return effect;
    }

    @Override
    public int firstVisitAsReference(int event, int visits) {
        return 0;
    }

    @Override
    public boolean needsOneCovariance() {
        return true;
    }

    @Override
    public boolean carriesForward(int visit, int event) {
        return visit < event;
    }

    @Override
    public String describe() {
        return "Modified copy reference (MCR): from the event on, the arm’s effect at a visit, given the earlier visits, is removed only where it has the sign of the effect at the last visit. Unlike copy reference, this cannot favour the arm.";
    }
}
