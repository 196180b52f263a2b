package dev.lacuna.engine.impute;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The courses of a sample's incomplete members. They are imputed once as MAR, and again only if a rule touches them. */
public final class Courses {
    private final MissingCells missing;
    private final List<Rule> rules;
    private final CourseImputer imputer;

    /** The member that each course is of. */
    private final int[] members;

    private final Course[] courses;

    /** By cell: as imputed under MAR, as last completed, and the delta in that. */
    private final double[] mar;

    private final double[] completed;
    private final double[] deltas;

    /** @param course makes a subject's course */
    public Courses(MissingCells missing, List<Rule> rules, IntFunction<Course> course) {
        this.missing = missing;
        this.rules = rules;
        imputer = new CourseImputer(missing.visitCount());
        members = IntStream.range(0, missing.members().length)
                .filter(m -> missing.first(m) < missing.end(m))
                .toArray();
        courses = new Course[members.length];
        Arrays.setAll(courses, c -> course.apply(missing.members()[members[c]]));
        mar = new double[missing.count()];
        completed = new double[missing.count()];
        deltas = new double[missing.count()];
    }

    /** For a family to fill in from each draw. */
    public Course[] all() {
        return courses;
    }

    /** Call once the courses are filled in from a draw. */
    public void imputeMar() {
        for (int c = 0; c < courses.length; c++) {
            imputer.imputeMar(courses[c]);
            keep(c, courses[c].values, mar);
        }
    }

    /** What the last {@link #complete} added to each cell as its delta. The next call overwrites it. */
    public double[] deltas() {
        return deltas;
    }

    /** A value for each of the {@link MissingCells} under a rule, on the normal scale. The next call overwrites them. */
    public double[] complete(int index) {
        Rule rule = rules.get(index);
        System.arraycopy(mar, 0, completed, 0, mar.length);
        for (int c = 0; c < courses.length; c++) {
            if (rule.departsFromMar(courses[c].subject)) {
                imputer.impute(courses[c], rule);
                keep(c, courses[c].values, completed);
            }
        }
        for (int a = 0; a < rule.assumptions().size(); a++) {
            rule.assumptions().get(a).revise(rule, missing, completed);
        }
        Arrays.fill(deltas, 0);
        if (rule.shift().isPresent()) {
            addDeltas(rule, rule.shift().get());
        }
        return completed;
    }

    private void addDeltas(Rule rule, Shift shift) {
        for (int c = 0; c < courses.length; c++) {
            int subject = courses[c].subject;
            if (rule.isInShiftedArm(subject) && (shift.gaps() || rule.event(subject) < missing.visitCount())) {
                keep(c, imputer.shifts(courses[c], rule, shift), deltas);
                for (int cell = missing.first(members[c]); cell < missing.end(members[c]); cell++) {
                    completed[cell] += deltas[cell];
                }
            }
        }
    }

    /** Writes the last completed values of a visit's cells, and returns the place after them. */
    public int save(int visit, double[] into, int at) {
        int[] cells = missing.atVisit(visit);
        for (int c = 0; c < cells.length; c++) {
            into[at + c] = completed[cells[c]];
        }
        return at + cells.length;
    }

    private void keep(int c, double[] byVisit, double[] cells) {
        for (int cell = missing.first(members[c]); cell < missing.end(members[c]); cell++) {
            cells[cell] = byVisit[missing.visit(cell)];
        }
    }
}
