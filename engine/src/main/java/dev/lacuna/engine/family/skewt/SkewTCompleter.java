package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.family.sequential.ObservedDensity;
import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.impute.Courses;
import dev.lacuna.engine.impute.GaussianCompleter;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.PointEstimate;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.random.Rng;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Draws each subject's W and d given their fitted outcomes. Given those they are normal, and every rule keeps them. */
final class SkewTCompleter implements GaussianCompleter {
    private final SkewT model;
    private final SkewTDraw draw;
    private final ObservedDensity density;

    private final double[] offsets;
    private final double[] residuals;
    private final boolean[] unseen;
    private final Courses courses;

    SkewTCompleter(SkewT model, OutcomeGrid observed, MissingCells missing, List<Rule> rules, PointEstimate estimate) {
        this.model = model;
        int p = model.visits();
        draw = new SkewTDraw(model);
        density = new ObservedDensity(p);

        offsets = new double[p];
        residuals = new double[p];
        unseen = new boolean[p];
        courses = new Courses(
                missing, rules, subject -> new Course(observed, subject, draw.root(), draw.root(), estimate));
    }

    @Override
    public void load(double[] draws, int at, @Nullable Rng rng) {
        draw.read(draws, at);

        density.setParameters(draw.root(), model.skewed() ? draw.skewness : null);
        for (Course course : courses.all()) {
            load(course, Objects.requireNonNull(rng));
        }
        courses.imputeMar();
    }

    private void load(Course course, Rng rng) {
        LinearModel normal = model.normal();
        normal.residuals(course.subject, draw.normal, residuals, unseen);
        density.setSubject(residuals, unseen);
        double skewing = model.skewed()
                ? Latents.skewing(
                        density.distance, density.mean, density.rootPrecision, draw.nu + density.observed, draw.nu, rng)
                : 0;
        double distance = Latents.distanceWith(skewing, density.distance, density.mean, density.rootPrecision);
        double weight = Latents.weight(distance, density.observed + (model.skewed() ? 1 : 0), draw.nu, rng);
        for (int j = 0; j < offsets.length; j++) {
            offsets[j] = normal.visitCentres()[j] + draw.skewness[j] * skewing;
        }
        draw.normal.setMeans(course, normal.design(), normal.trial().arms(), offsets);
        course.drawNoise(rng);
        Matrices.scale(course.noise, 1 / Math.sqrt(weight), offsets.length);
    }

    @Override
    public Courses courses() {
        return courses;
    }
}
