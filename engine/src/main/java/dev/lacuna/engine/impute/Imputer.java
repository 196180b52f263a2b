package dev.lacuna.engine.impute;

import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Trial;
import java.util.Objects;
import java.util.function.Supplier;

/** Applies a rule to a {@link Course}. Every family imputes through it. */
public final class Imputer {
    private final int visits;
    private final Arms arms;
    private final Supplier<boolean[][]> removedByMcr;
    private final ConditionalNormal conditional;
    private final double[] mean;
    private final double[] residuals;

    /** @param removedByMcr by arm and visit, from {@link #removedByMcr}; asked for only if a rule is MCR */
    public Imputer(Trial trial, Supplier<boolean[][]> removedByMcr) {
        visits = trial.visitCount();
        arms = trial.arms();
        this.removedByMcr = removedByMcr;
        conditional = new ConditionalNormal(visits);
        mean = new double[visits];
        residuals = new double[visits];
    }

    /** MCR takes away the effects, given the history, that have the sign of the last visit's effect. */
    public static boolean[] removedByMcr(double[] effects, double[][] root) {
        var removed = new boolean[effects.length];
        for (int j = 0; j < effects.length; j++) {
            removed[j] = Matrices.dot(root[j], effects, j + 1) * effects[effects.length - 1] >= 0;
        }
        return removed;
    }

    /** Imputes as missing at random. */
    public void imputeMar(Course course, double[][] root) {
        fill(course, course.own, 0, visits, root);
    }

    /** Imputes under the subject's strategy. Missing values before the event stay MAR. */
    public void impute(Course course, Rule rule, int subject, double[][] root) {
        int event = rule.event(subject);
        double[] own = course.own;
        double[] reference = course.reference;
        switch (rule.strategy(subject)) {
            case MAR -> System.arraycopy(own, 0, mean, 0, visits);
            case J2R -> Strategies.jumpToReference(own, reference, event, mean);
            case CIR -> Strategies.copyIncrements(own, reference, event, mean);
            case LMCF -> Strategies.lastMeanCarriedForward(own, event, mean);
            case CR -> Strategies.copyReference(own, reference, 1, mean);
            case ECR ->
                Strategies.copyReference(
                        own, reference, Objects.requireNonNull(rule.scenario().phi()), mean);
            case MCR ->
                Strategies.modifiedCopyReference(
                        own, reference, root, removedByMcr.get()[arms.ofSubject()[subject]], mean);
        }
        fill(course, own, 0, event, root);
        fill(course, mean, event, visits, root);
    }

    /** Adds the rule's delta to the subject's imputed values. A conditional one also runs through the regressions. */
    public void addDelta(Course course, Rule rule, int subject, double[][] root) {
        double[] shifts = residuals;
        for (int j = 0; j < visits; j++) {
            shifts[j] = 0;
            if (j >= rule.event(subject) && course.missing[j]) {
                double carried = rule.deltaFeedsLaterVisits() ? -Matrices.dot(root[j], shifts, j) / root[j][j] : 0;
                shifts[j] = rule.delta(subject, j) + carried;
                course.values[j] += shifts[j];
            }
        }
    }

    private void fill(Course course, double[] centre, int from, int to, double[][] root) {
        for (int j = 0; j < to; j++) {
            residuals[j] = course.values[j] - centre[j];
        }
        conditional.fill(residuals, course.missing, from, to, root, course.noise);
        for (int j = from; j < to; j++) {
            if (course.missing[j]) {
                course.values[j] = centre[j] + residuals[j];
            }
        }
    }
}
