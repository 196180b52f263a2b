package dev.lacuna.engine.model.normal;

import dev.lacuna.engine.impute.Completer;
import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.impute.Imputer;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Design;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Completes the data from a normal draw: once as MAR, and again only for the subjects whom a rule touches. */
final class NormalCompleter implements Completer {
    private final Design design;
    private final Arms arms;
    private final MissingCells missing;
    private final List<Rule> rules;
    private final double[] visitCentres;
    private final Imputer imputer;
    private final NormalDraw draw;
    private final double[][] effects;
    private final int[] subjects;
    private final Course[] courses;
    private final int[][] touched;
    private final double[] mar;

    NormalCompleter(Trial trial, Design design, MissingCells missing, List<Rule> rules, Imputer imputer) {
        this.design = design;
        this.missing = missing;
        this.rules = rules;
        this.imputer = imputer;
        arms = trial.arms();
        visitCentres = trial.outcome().means();
        draw = new NormalDraw(trial.visitCount(), design.width());
        effects = new double[arms.count()][trial.visitCount()];
        subjects = missing.incompleteSubjects();
        courses = new Course[subjects.length];
        Arrays.setAll(courses, c -> new Course(trial.outcome(), subjects[c]));
        touched = new int[rules.size()][];
        Arrays.setAll(
                touched,
                r -> IntStream.range(0, subjects.length)
                        .filter(c -> rules.get(r).departsFromMar(subjects[c])
                                || rules.get(r).isShifted(subjects[c]))
                        .toArray());
        mar = new double[missing.count()];
    }

    @Override
    public void load(double[] draws, int at, Rng rng) {
        draw.read(draws, at);
        for (int arm = 0; arm < effects.length; arm++) {
            draw.effects(design, arms, arm, effects[arm]);
        }
        for (int c = 0; c < subjects.length; c++) {
            loadSubject(courses[c], subjects[c], rng);
        }
    }

    private void loadSubject(Course course, int subject, Rng rng) {
        double[] x = design.row(subject);
        double[] effect = effects[arms.ofSubject()[subject]];
        for (int j = 0; j < visitCentres.length; j++) {
            course.own[j] = visitCentres[j] + Matrices.dot(draw.coefficients[j], x, x.length);
            course.reference[j] = course.own[j] - effect[j];
            if (course.missing[j]) {
                course.noise[j] = rng.normal();
            }
        }
        imputer.imputeMar(course, draw.root);
        keep(course, subject, mar);
    }

    @Override
    public void complete(int index, double[] cells) {
        Rule rule = rules.get(index);
        System.arraycopy(mar, 0, cells, 0, mar.length);
        for (int c : touched[index]) {
            int subject = subjects[c];
            Course course = courses[c];
            if (rule.departsFromMar(subject)) {
                imputer.impute(course, rule, subject, draw.root);
            } else {
                for (int cell = missing.first(subject); cell < missing.end(subject); cell++) {
                    course.values[missing.visit(cell)] = mar[cell];
                }
            }
            if (rule.isShifted(subject)) {
                imputer.addDelta(course, rule, subject, draw.root);
            }
            keep(course, subject, cells);
        }
    }

    private void keep(Course course, int subject, double[] cells) {
        for (int cell = missing.first(subject); cell < missing.end(subject); cell++) {
            cells[cell] = course.values[missing.visit(cell)];
        }
    }
}
