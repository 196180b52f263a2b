package dev.lacuna.engine.family.normal;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.family.sequential.MeanAndCovariance;
import dev.lacuna.engine.impute.Completer;
import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.impute.Courses;
import dev.lacuna.engine.impute.Imputer;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.trial.Arms;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Completes the data from a normal draw. */
final class NormalCompleter implements Completer {
    private final Design design;
    private final Arms arms;
    private final double[] visitCentres;
    private final MeanAndCovariance draw;
    private final double[][] effects;
    private final Courses courses;

    /** @param outcome all that was observed, which can be more than the model was fitted to */
    NormalCompleter(LinearModel model, OutcomeGrid outcome, MissingCells missing, List<Rule> rules, Imputer imputer) {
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
        draw.effects(design, arms, effects);
        for (Course course : courses.all()) {
            draw.setMeans(course, design, visitCentres, effects[arms.ofSubject()[course.subject]]);
            if (rng != null) {
                course.drawNoise(rng);
            }
        }
        courses.imputeMar();
    }

    @Override
    public Courses courses() {
        return courses;
    }
}
