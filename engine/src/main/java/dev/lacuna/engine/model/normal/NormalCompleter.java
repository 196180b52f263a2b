package dev.lacuna.engine.model.normal;

import dev.lacuna.engine.impute.Completer;
import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.impute.Courses;
import dev.lacuna.engine.impute.Imputer;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Design;
import dev.lacuna.engine.trial.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Completes the data from a normal draw. */
final class NormalCompleter implements Completer {
    private final Design design;
    private final Arms arms;
    private final double[] visitCentres;
    private final NormalDraw draw;
    private final double[][] effects;
    private final Courses courses;

    /** @param outcome all that was observed, which can be more than the model was fitted to */
    NormalCompleter(Mmrm model, Outcome outcome, MissingCells missing, List<Rule> rules, Imputer imputer) {
        design = model.design();
        arms = model.trial().arms();
        visitCentres = model.visitCentres();
        draw = model.emptyDraw();
        effects = new double[arms.count()][model.visits()];
        courses = new Courses(missing, rules, imputer, subject -> {
            int arm = arms.ofSubject()[subject];
            return new Course(outcome, subject, draw.rootOf(arm), draw.rootOf(arms.reference()[arm]));
        });
    }

    @Override
    public void load(double[] draws, int at, @Nullable Rng rng) {
        draw.read(draws, at);
        for (int arm = 0; arm < effects.length; arm++) {
            draw.effects(design, arms, arm, effects[arm]);
        }
        for (Course course : courses.all()) {
            load(course, rng);
        }
        courses.imputeMar();
    }

    private void load(Course course, @Nullable Rng rng) {
        double[] effect = effects[arms.ofSubject()[course.subject]];
        for (int j = 0; j < visitCentres.length; j++) {
            double[] x = design.row(course.subject, j);
            course.own[j] = visitCentres[j] + Matrices.dot(draw.coefficients[j], x, x.length);
            course.reference[j] = course.own[j] - effect[j];
            course.noise[j] = rng != null && course.missing[j] ? rng.normal() : 0;
        }
    }

    @Override
    public void complete(int rule, double[] cells) {
        courses.complete(rule, cells);
    }
}
