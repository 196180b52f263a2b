package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.family.sequential.ObservedDensity;
import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.impute.Courses;
import dev.lacuna.engine.impute.GaussianCompleter;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.PointEstimate;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.random.Rng;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Draws each subject's W and d given their fitted outcomes. Given those they are normal, and every rule keeps them, unless
 * the subject was seen after their event.
 */
final class SkewTCompleter implements GaussianCompleter {
    private final SkewT model;
    private final SkewTDraw draw;
    private final ObservedDensity density;

    private final double[] offsets;
    private final double[] residuals;
    private final boolean[] unseen;
    private final Courses courses;
    private final List<WeightAfterEvent> afterEvents = new ArrayList<>();

    SkewTCompleter(
            SkewT model,
            OutcomeGrid observed,
            MissingCells missing,
            List<Rule> rules,
            PointEstimate estimate,
            Edition edition) {
        this.model = model;
        int p = model.visits();
        draw = new SkewTDraw(model);
        density = new ObservedDensity(p);

        offsets = new double[p];
        residuals = new double[p];
        unseen = new boolean[p];
        courses = new Courses(missing, rules, subject -> {
            var course = new Course(observed, subject, draw.root(), draw.root(), estimate);
            // The first edition kept W and d for these subjects too, which is not exact.
            if (edition != Edition.FIRST
                    && course.hasMoreThan(model.normal().trial().outcome())) {
                var afterEvent = new WeightAfterEvent(
                        model, draw, course, new Course(observed, subject, draw.root(), draw.root(), estimate));
                afterEvents.add(afterEvent);
                course.afterEvent = afterEvent;
            }
            return course;
        });
    }

    @Override
    public void load(double[] draws, int at, @Nullable Rng rng) {
        draw.read(draws, at);

        density.setParameters(draw.root(), model.skewed() ? draw.skewness : null);
        for (Course course : courses.all()) {
            load(course, Objects.requireNonNull(rng));
        }
        for (int s = 0; s < afterEvents.size(); s++) {
            afterEvents.get(s).reseed(Objects.requireNonNull(rng));
        }
        courses.imputeMar();
    }

    private void load(Course course, Rng rng) {
        LinearModel normal = model.normal();
        normal.residuals(course.subject, draw.normal, residuals, unseen);
        density.setSubject(residuals, unseen);
        double skewing = Latents.skewing(model, density, draw.nu, rng);
        double weight = Latents.weight(model, density, skewing, draw.nu, rng);
        draw.setMeans(course, normal, skewing, offsets);
        course.drawNoise(rng);
        Matrices.scale(course.noise, 1 / Math.sqrt(weight), offsets.length);
    }

    @Override
    public Courses courses() {
        return courses;
    }
}
