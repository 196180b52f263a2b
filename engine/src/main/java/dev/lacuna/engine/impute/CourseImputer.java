package dev.lacuna.engine.impute;

import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.plan.ScenarioKeys;

/** Applies a rule to a {@link Course}: it conditions a normal distribution on what was observed. */
final class CourseImputer {
    private final int visits;
    private final ConditionalNormal conditional;

    /** Work space, by visit. */
    private final double[] mean;

    private final double[] residuals;
    private final double[] shifts;
    private final double[][] spliced;

    CourseImputer(int visits) {
        this.visits = visits;
        conditional = new ConditionalNormal(visits);
        mean = new double[visits];
        residuals = new double[visits];
        shifts = new double[visits];
        spliced = new double[visits][];
    }

    /** Imputes as missing at random. */
    void imputeMar(Course course) {
        fill(course, course.own, 0, visits, course.ownRoot);
    }

    /** Imputes under the subject's strategy, given what was observed after the event too. */
    void impute(Course course, Rule rule) {
        int event = rule.event(course.subject);
        int from = rule.gaps() == ScenarioKeys.Gaps.MAR ? event : 0;
        fill(course, course.own, 0, from, course.ownRoot);
        Assumption assumption = rule.assumption(course.subject);
        if (course.afterEvent != null) {
            course.afterEvent.impute(assumption, event, from);
        } else {
            assumption.mean(course, event, mean);
            fill(course, mean, from, visits, root(course, rule));
        }
    }

    /**
     * What a delta adds to the subject's imputed values. A conditional one also runs through the regressions on
     * earlier visits, whose coefficients are -T_jt / T_jj.
     *
     * @return by visit, until the next call
     */
    double[] shifts(Course course, Rule rule, Shift shift) {
        int event = rule.event(course.subject);
        double[][] root = root(course, rule);
        for (int j = 0; j < visits; j++) {
            shifts[j] = 0;
            if (course.missing[j] && (j >= event || shift.gaps())) {
                double carried = shift.isConditional() ? -Matrices.dot(root[j], shifts, j) / root[j][j] : 0;
                shifts[j] = shift.at(j, event) + carried;
            }
        }
        return shifts;
    }

    /** Row j of T is visit j's regression on the earlier visits, so the rows of two arms can be spliced. */
    private double[][] root(Course course, Rule rule) {
        if (course.ownRoot == course.referenceRoot) {
            return course.ownRoot;
        }
        int first = rule.assumption(course.subject).firstVisitAsReference(rule.event(course.subject), visits);
        for (int j = 0; j < visits; j++) {
            spliced[j] = j < first ? course.ownRoot[j] : course.referenceRoot[j];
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
