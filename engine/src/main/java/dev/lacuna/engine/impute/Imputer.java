package dev.lacuna.engine.impute;

import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.Scenario;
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
    private final double[][] spliced;

    /** @param removedByMcr by arm and visit, from {@link #removedByMcr}; asked for only if a rule is MCR */
    public Imputer(Trial trial, Supplier<boolean[][]> removedByMcr) {
        visits = trial.visitCount();
        arms = trial.arms();
        this.removedByMcr = removedByMcr;
        conditional = new ConditionalNormal(visits);
        mean = new double[visits];
        residuals = new double[visits];
        spliced = new double[visits][];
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
    public void imputeMar(Course course) {
        fill(course, course.own, 0, visits, course.ownRoot);
    }

    /** Imputes under the subject's strategy, given what was observed after the event too. */
    public void impute(Course course, Rule rule) {
        int from = rule.scenario().gaps() == Scenario.Gaps.MAR ? rule.event(course.subject) : 0;
        fill(course, course.own, 0, from, course.ownRoot);
        double[] centre = mean(course, rule);
        double[][] root = root(course, rule);
        if (course.bounds != null) {
            course.bounds.draw(course, centre, root, from, conditional, residuals);
        }
        fill(course, centre, from, visits, root);
    }

    /**
     * Adds the rule's delta to the subject's imputed values. A conditional one also runs through the regressions.
     *
     * @return the shifts by visit, until the next call
     */
    public double[] addDelta(Course course, Rule rule) {
        Delta delta = Objects.requireNonNull(rule.scenario().delta());
        int event = rule.event(course.subject);
        double[][] root = root(course, rule);
        double[] shifts = residuals;
        for (int j = 0; j < visits; j++) {
            shifts[j] = 0;
            if (j >= event && course.missing[j]) {
                double carried =
                        delta.kind() == Delta.Kind.CONDITIONAL ? -Matrices.dot(root[j], shifts, j) / root[j][j] : 0;
                shifts[j] = delta.at(j, event) + carried;
                course.values[j] += shifts[j];
            }
        }
        return shifts;
    }

    private double[] mean(Course course, Rule rule) {
        int event = rule.event(course.subject);
        double[] own = course.own;
        double[] reference = course.reference;
        switch (rule.strategy(course.subject)) {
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
                        own, reference, course.ownRoot, removedByMcr.get()[arms.ofSubject()[course.subject]], mean);
        }
        return mean;
    }

    /** J2R and CIR keep the own arm's regressions up to the event, and take the reference's from it on. */
    private double[][] root(Course course, Rule rule) {
        int own = switch (rule.strategy(course.subject)) {
            case MAR, LMCF -> visits;
            case J2R, CIR -> rule.event(course.subject);
            // ECR and MCR are refused where the arms' covariances differ.
            case CR, ECR, MCR -> 0;
        };
        if (course.ownRoot == course.referenceRoot || own == visits) {
            return course.ownRoot;
        }
        for (int j = 0; j < visits; j++) {
            spliced[j] = j < own ? course.ownRoot[j] : course.referenceRoot[j];
        }
        return spliced;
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
