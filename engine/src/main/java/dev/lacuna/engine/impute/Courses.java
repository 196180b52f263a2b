package dev.lacuna.engine.impute;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The courses of a sample's incomplete members. They are imputed once as MAR, and again only if a rule touches them. */
public final class Courses {
    private final MissingCells missing;
    private final List<Rule> rules;
    private final Imputer imputer;
    private final int[] members;
    private final Course[] courses;
    private final double[] mar;
    private final double[] deltas;

    /** @param course makes a subject's course */
    public Courses(MissingCells missing, List<Rule> rules, Imputer imputer, IntFunction<Course> course) {
        this.missing = missing;
        this.rules = rules;
        this.imputer = imputer;
        members = IntStream.range(0, missing.members().length)
                .filter(m -> missing.first(m) < missing.end(m))
                .toArray();
        courses = new Course[members.length];
        Arrays.setAll(courses, c -> course.apply(missing.members()[members[c]]));
        mar = new double[missing.count()];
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

    /** Writes a value for each of the {@link MissingCells} under a rule: for a categorical outcome, a latent one. */
    public void complete(int index, double[] cells) {
        Rule rule = rules.get(index);
        System.arraycopy(mar, 0, cells, 0, mar.length);
        Arrays.fill(deltas, 0);
        for (int c = 0; c < courses.length; c++) {
            boolean departs = rule.departsFromMar(courses[c].subject);
            boolean shifted = rule.isShifted(courses[c].subject);
            if (departs) {
                imputer.impute(courses[c], rule);
            } else if (shifted) {
                restoreMar(c);
            } else {
                continue;
            }
            if (shifted) {
                keep(c, imputer.addDelta(courses[c], rule), deltas);
            }
            keep(c, courses[c].values, cells);
        }
    }

    private void restoreMar(int c) {
        for (int cell = missing.first(members[c]); cell < missing.end(members[c]); cell++) {
            courses[c].values[missing.visit(cell)] = mar[cell];
        }
    }

    private void keep(int c, double[] byVisit, double[] cells) {
        for (int cell = missing.first(members[c]); cell < missing.end(members[c]); cell++) {
            cells[cell] = byVisit[missing.visit(cell)];
        }
    }
}
