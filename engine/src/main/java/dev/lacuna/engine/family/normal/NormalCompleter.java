package dev.lacuna.engine.family.normal;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.family.sequential.MeanAndCovariance;
import dev.lacuna.engine.impute.Completion;
import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.impute.Courses;
import dev.lacuna.engine.impute.GaussianCompleter;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.PointEstimate;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.trial.Arms;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Completes the data from a normal draw. */
final class NormalCompleter implements GaussianCompleter {
    private final Design design;
    private final Arms arms;
    private final double[] visitCentres;
    private final MeanAndCovariance draw;
    private final Courses courses;

    private NormalCompleter(
            LinearModel model, PointEstimate estimate, OutcomeGrid observed, MissingCells missing, List<Rule> rules) {
        design = model.design();
        arms = model.trial().arms();
        visitCentres = model.visitCentres();
        draw = model.emptyDraw();
        courses = new Courses(missing, rules, subject -> {
            int arm = arms.ofSubject()[subject];
            return new Course(observed, subject, draw.rootOf(arm), draw.rootOf(arms.reference()[arm]), estimate);
        });
    }

    static Completion completion(LinearModel model, PointEstimate estimate) {
        return (observed, missing, rules) -> new NormalCompleter(model, estimate, observed.grid(), missing, rules);
    }

    @Override
    public void load(double[] draws, int at, @Nullable Rng rng) {
        draw.read(draws, at);
        for (Course course : courses.all()) {
            draw.setMeans(course, design, arms, visitCentres);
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
