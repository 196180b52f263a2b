package dev.lacuna.engine.family.growth;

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

/** Given their factors, a subject's outcomes are independent. The factors carry the arm and the informative dropout. */
final class GrowthCompleter implements GaussianCompleter {
    private final GrowthDraw draw;
    private final int visits;

    /** Diagonal: one over each visit's residual SD. */
    private final double[][] root;

    private final Courses courses;

    GrowthCompleter(GrowthDraw draw, OutcomeGrid observed, MissingCells missing, List<Rule> rules) {
        this.draw = draw;
        visits = missing.visitCount();
        root = Matrices.triangle(visits);
        // Given the factors, the arm has no effect left.
        var estimate = new PointEstimate.OfSubject(new double[visits], root);
        courses = new Courses(missing, rules, subject -> new Course(observed, subject, root, root, any -> estimate));
    }

    @Override
    public void load(double[] draws, int start, @Nullable Rng rng) {
        draw.read(draws, start);
        for (int t = 0; t < visits; t++) {
            root[t][t] = 1 / Math.sqrt(draw.residualVariance(t));
        }
        Course[] incomplete = courses.all();
        for (int i = 0; i < incomplete.length; i++) {
            for (int t = 0; t < visits; t++) {
                incomplete[i].own[t] = draw.mean(i, t);
            }
            incomplete[i].drawNoise(Objects.requireNonNull(rng));
        }
        courses.imputeMar();
    }

    @Override
    public Courses courses() {
        return courses;
    }
}
